cultivar_library(evolve
  FOLDERS . stages operators genes colour judging lsystem cfdg plain run settings
  PUBLIC core render
  PRIVATE Eigen3::Eigen Headers::sqlite cereal::cereal)

file(GLOB seeds CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/seeds/*)
list(FILTER seeds EXCLUDE REGEX "/\\.[^/]*$|~$|\\.md$")
cultivar_embed(evolve seed_files ${seeds})
