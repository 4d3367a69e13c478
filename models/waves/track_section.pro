// getdp track_section.pro -solve Run
//
// One problem for each wave and motion: all fields go as exp(i (w t - k z)).
// H = t - grad(s + u). The magnets' potential s is given on the sheet, and solved for on the track's
// side of it. The eddy currents are the curl of t, which lies in the plane and so needs no gauge,
// and u is the potential of their field.
Include "track_section.inc";
mu0 = 4e-7*Pi;

Group {
  Body = Region[MAGNET]; Gap = Region[GAP]; Track = Region[TRACK];
  Sheet = Region[SHEET]; Rim = Region[RIM]; Far = Region[FAR];
  Outside = Region[{GAP, TRACK, BEYOND}];
  Everything = Region[{AIR, Body, Outside}];
}

Function {
  level[] = Max[levels(0), polar ? Norm[XYZ[]] : Y[] - $raised];
  mu[Body] = InterpolationLinear[level[]]{ListAlt[levels(), permeabilities()]};
  mu[Region[{AIR, Outside}]] = 1;
  If (polar)
    given[] = Complex[Cos[($n*Atan2[X[], -Y[]])#1], -Sin[#1]];
  Else
    given[] = InterpolationLinear[X[] + $wave*stretch]{profiles()};
  EndIf
  penalty = 1e7/gap_depth;  // holds s to what is given
  along[] = Vector[0, 0, 1];
  current[] = $2 - Complex[0, $k]*(along[] /\ $1);  // from t and its curl
  field[] = Complex[0, $k]*$1*along[] - $2;         // from a potential and its gradient
}

Jacobian { { Name Flat; Case { { Region Sheet; Jacobian Sur; } { Region All; Jacobian Vol; } } } }
Integration {
  { Name Q; Case { { Type Gauss; Case {
    { GeoElement Line; NumberOfPoints 5; } { GeoElement Triangle; NumberOfPoints 6; } } } } }
  { Name Quick; Case { { Type Gauss; Case { { GeoElement Triangle; NumberOfPoints 3; } } } } }
}
Constraint {
  { Name OnRim; Case { { Region Rim; Value 0; } } }
  { Name FarAway; Case { { Region Far; Value 0; } } }
}

Group { Holds~{0} = Region[{Outside, Sheet}]; Holds~{1} = Region[Everything]; }
FunctionSpace {
  { Name Edges; Type Form1;
    BasisFunction {
      { Name e1; NameOfCoef t1; Function BF_Edge; Support Track; Entity EdgesOf[All]; }
      { Name e2; NameOfCoef t2; Function BF_Edge_2E; Support Track; Entity EdgesOf[All]; }
      { Name e3; NameOfCoef t3; Function BF_Edge_3F_a; Support Track; Entity FacetsOf[All]; }
      { Name e4; NameOfCoef t4; Function BF_Edge_3F_b; Support Track; Entity FacetsOf[All]; } }
    Constraint {
      { NameOfCoef t1; EntityType EdgesOf; NameOfConstraint OnRim; }
      { NameOfCoef t2; EntityType EdgesOf; NameOfConstraint OnRim; } } }
  For i In {0:1}
    { Name Nodes~{i}; Type Form0;
      BasisFunction {
        { Name n1; NameOfCoef u1; Function BF_Node; Support Holds~{i}; Entity NodesOf[All]; }
        { Name n2; NameOfCoef u2; Function BF_Node_2E; Support Holds~{i}; Entity EdgesOf[All]; } }
      Constraint {
        { NameOfCoef u1; EntityType NodesOf; NameOfConstraint FarAway; }
        { NameOfCoef u2; EntityType EdgesOf; NameOfConstraint FarAway; } } }
  EndFor
}

Formulation {
  { Name Magnets; Type FemEquation;
    Quantity { { Name s; Type Local; NameOfSpace Nodes_0; } }
    Equation {
      Integral { [ Dof{d s}, {d s} ]; In Outside; Jacobian Flat; Integration Quick; }
      Integral { [ $k*$k*Dof{s}, {s} ]; In Outside; Jacobian Flat; Integration Q; }
      Integral { [ penalty*Dof{s}, {s} ]; In Sheet; Jacobian Flat; Integration Q; }
      Integral { [ -penalty*given[], {s} ]; In Sheet; Jacobian Flat; Integration Q; }
    } }
  { Name Currents; Type FemEquation;
    Quantity {
      { Name t; Type Local; NameOfSpace Edges; }
      { Name u; Type Local; NameOfSpace Nodes_1; }
      { Name s; Type Local; NameOfSpace Nodes_0; } }
    Equation {
      Integral { [ 1/(conductivity*mu0)*Dof{d t}, {d t} ]; In Track; Jacobian Flat; Integration Quick; }
      Integral { [ Complex[$k*$k/(conductivity*mu0), $w]*Dof{t}, {t} ]; In Track; Jacobian Flat; Integration Q; }
      Integral { [ Complex[0, -$w]*Dof{d u}, {t} ]; In Track; Jacobian Flat; Integration Q; }
      Integral { [ Complex[0, -$w]*{d s}, {t} ]; In Track; Jacobian Flat; Integration Q; }
      Integral { [ -Dof{t}, {d u} ]; In Track; Jacobian Flat; Integration Q; }
      Integral { [ mu[]*Dof{d u}, {d u} ]; In Everything; Jacobian Flat; Integration Quick; }
      Integral { [ mu[]*$k*$k*Dof{u}, {u} ]; In Everything; Jacobian Flat; Integration Q; }
    } }
}

Resolution {
  { Name Run;
    System {
      { Name M; NameOfFormulation Magnets; Type ComplexValue; Frequency 1; }
      { Name C; NameOfFormulation Currents; Type ComplexValue; Frequency 1; } }
    Operation {
      DeleteFile["heat.txt"];
      For i In {0:#orders() - 1}
        Evaluate[$wave = i, $n = orders(i), $k = wavenumbers(i), $raised = raised(i)];
        Generate[M]; Solve[M];
        For m In {0:#speeds() - 1}
          Evaluate[$w = $n*spins(m) + $k*speeds(m)];
          Generate[C]; Solve[C]; PostOperation[Totals];
          Print[{CompX[$force], backed ? $stress : CompY[$force], CompZ[$force], $loss},
            Format "WAVE %.12g %.12g %.12g %.12g"];
          If (m == 0 && i < pictured)
            PostOperation[Heat];
          EndIf
          If (m == 0 && i == 0)
            PostOperation[View];
          EndIf
        EndFor
      EndFor
    } }
}

PostProcessing {
  { Name Fields; NameOfFormulation Currents; Quantity {
    { Name force; Value { Integral {
      [ mu0/2*Re[current[{t}, {d t}] /\ Conj[{t} + field[{s} + {u}, {d s} + {d u}]]] ];
      In Track; Jacobian Flat; Integration Q; } } }
    // Maxwell's stress, averaged over the gap, has the force on the backing too.
    { Name stress; Value { Integral {
      [ mu0/(4*gap_depth)*(2*SquNorm[CompY[field[{s} + {u}, {d s} + {d u}]#1]] - SquNorm[#1]) ];
      In Gap; Jacobian Flat; Integration Q; } } }
    { Name loss; Value { Integral { [ SquNorm[current[{t}, {d t}]]/(2*conductivity) ];
      In Track; Jacobian Flat; Integration Q; } } }
    // Imaginary, to be the last number on its line.
    { Name heat; Value { Local { [ Complex[0, SquNorm[current[{t}, {d t}]]/(2*conductivity)] ];
      In Track; Jacobian Flat; } } }
    { Name current_density; Value { Local { [ current[{t}, {d t}] ]; In Track; Jacobian Flat; } } }
  } }
}

PostOperation {
  { Name Totals; NameOfPostProcessing Fields; Operation {
    Print[ force[Track], OnGlobal, Format Table, File "scalars.txt", StoreInVariable $force ];
    Print[ loss[Track], OnGlobal, Format Table, File "scalars.txt", StoreInVariable $loss ];
    If (backed)
      Print[ stress[Gap], OnGlobal, Format Table, File "scalars.txt", StoreInVariable $stress ];
    EndIf
  } }
  { Name Heat; NameOfPostProcessing Fields; Operation {
    Print[ heat, OnElementsOf Track, Depth 0, Format SimpleTable, File > "heat.txt" ]; } }
  { Name View; NameOfPostProcessing Fields; Operation {
    Print[ current_density, OnElementsOf Track, File "strongest_wave.pos",
      Name "current density of the strongest wave, not to scale" ]; } }
}
