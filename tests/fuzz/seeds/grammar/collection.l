; Two entries
Twig { ; a comment
  Angle 8
  Axiom ++C10X
  X=F[+@.7X]<2[!-@IQ2X]>1|G
  X=\30D/15M
  F=FF
}
Box {
  Angle 4
  Axiom F+F+F+F
}
