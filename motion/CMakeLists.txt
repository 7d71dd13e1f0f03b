cultivar_library(motion FOLDERS . PUBLIC render)
