// A scalar potential of second order, with H = -grad. First the magnets alone, with saturable yokes.
// Then one coil with 1 A at each of several places: on the yokes' differential permeability, and in air.
// Their difference is what the mover adds to the coil's field, with little of the mesh's error.
Include "brake.inc";
max_steps = 40; tolerance = 3e-4;
mu0 = 4e-7*Pi;
last = #bh_b() - 1;
bh_b() += bh_b(last) + 1e3; bh_h() += bh_h(last) + 1e3/mu0;  // air beyond the last point
b_of_h() = ListAlt[bh_h(), bh_b()]; h_of_b() = ListAlt[bh_b(), bh_h()];
magnets = #magnet_starts();

Group {
  Layer = Region[LAYER]; Yoke = Region[YOKE]; Midplane = Region[MIDPLANE]; Magnet = Region[{}];
  For i In {0:magnets - 1}
    Magnet += Region[(MAGNET + i)];
  EndFor
  Linear = Region[{AIR, Layer, Magnet}];
  Everything = Region[{Linear, Yoke}];
}

Function {
  mu[Magnet] = recoil_permeability*mu0; mu[Region[{AIR, LAYER}]] = mu0;
  For i In {0:magnets - 1}
    remanent[Region[(MAGNET + i)]] = remanence*Vector[magnet_along(i), 0, magnet_up(i)];
  EndFor

  // The steel's law is linear about a field that each integration point keeps: B = tangent[state] H + offset[state].
  // The next state is the point of the curve with that B, not with that H, which would diverge.
  secant[] = InterpolationLinear[$1]{b_of_h()}/$1;
  slope[] = dInterpolationLinear[$1]{b_of_h()};
  tangent[] = (secant[(Norm[$1] + 1e-6)#1]#2)*TensorDiag[1, 1, 1] + (slope[#1] - #2)/(#1*#1)*SquDyadicProduct[$1];
  offset[] = (secant[(Norm[$1] + 1e-6)#1] - slope[#1])*$1;
  state[] = GetVariable[ElementNum[], QuadraturePointIndex[]]{$state};
  on_curve[] = InterpolationLinear[(Norm[$1] + 1e-12)#1]{h_of_b()}/#1*$1;
  advance[] = SetVariable[$step ? on_curve[tangent[state[]#5]*$1 + offset[#5]] : Vector[0, 0, 0],
    ElementNum[], QuadraturePointIndex[]]{$state};

  // A coil is a stack of dipoles: turns per metre of height, times the share of its turns that enclose the point.
  coil[] = Vector[0, 0, mu0*turns/(z_face - z_coil)*
    Min[1, Max[0, (coil_radius - Hypot[X[] - $place, Max[0, Y[] - straight/2]])/coil_side]]];
}

Jacobian { { Name Space; Case { { Region All; Jacobian Vol; } } } }
Integration {
  { Name Q; Case { { Type Gauss; Case { { GeoElement Tetrahedron; NumberOfPoints 4; } } } } }
  { Name Fine; Case { { Type Gauss; Case { { GeoElement Tetrahedron; NumberOfPoints 15; } } } } }
}
Constraint { { Name Odd; Case { { Region Midplane; Value 0; } } } }

FunctionSpace {
  For i In {0:2}
    { Name Nodes~{i}; Type Form0;
      BasisFunction {
        { Name n1; NameOfCoef u1; Function BF_Node; Support Everything; Entity NodesOf[All]; }
        { Name n2; NameOfCoef u2; Function BF_Node_2E; Support Everything; Entity EdgesOf[All]; } }
      Constraint {
        { NameOfCoef u1; EntityType NodesOf; NameOfConstraint Odd; }
        { NameOfCoef u2; EntityType EdgesOf; NameOfConstraint Odd; } } }
  EndFor
}

Formulation {
  { Name Magnets; Type FemEquation;
    Quantity { { Name u; Type Local; NameOfSpace Nodes_0; } }
    Equation {
      Integral { [ mu[]*Dof{d u}, {d u} ]; In Linear; Jacobian Space; Integration Q; }
      Integral { [ tangent[advance[{d u}]]*Dof{d u}, {d u} ]; In Yoke; Jacobian Space; Integration Q; }
      Integral { [ offset[state[]], {d u} ]; In Yoke; Jacobian Space; Integration Q; }
      Integral { [ -remanent[], {d u} ]; In Magnet; Jacobian Space; Integration Q; }
    } }
  { Name CoilInAir; Type FemEquation;
    Quantity { { Name free; Type Local; NameOfSpace Nodes_1; } }
    Equation {
      Integral { [ mu0*Dof{d free}, {d free} ]; In Everything; Jacobian Space; Integration Q; }
      Integral { [ -coil[], {d free} ]; In Layer; Jacobian Space; Integration Fine; }
    } }
  { Name CoilInMover; Type FemEquation;
    Quantity { { Name w; Type Local; NameOfSpace Nodes_2; } { Name free; Type Local; NameOfSpace Nodes_1; } }
    Equation {
      Integral { [ mu[]*Dof{d w}, {d w} ]; In Linear; Jacobian Space; Integration Q; }
      Integral { [ tangent[state[]]*Dof{d w}, {d w} ]; In Yoke; Jacobian Space; Integration Q; }
    } }
}

Resolution {
  { Name Run;
    System { { Name M; NameOfFormulation Magnets; } { Name A; NameOfFormulation CoilInAir; } { Name C; NameOfFormulation CoilInMover; } }
    Operation {
      InitSolution[M]; InitSolution[A]; InitSolution[C];
      Evaluate[$step = 0, $calm = 0, $energy = 0, $place = 0];
      While[!$calm && $step < max_steps] {
        Generate[M]; Solve[M];
        Evaluate[$before = $energy]; PostOperation[Progress];
        Evaluate[$step = $step + 1, $calm = Fabs[$energy - $before] < tolerance*$energy];
        Print[{$step, $energy}, Format "step %g energy %.6g"];
      }
      Print[{$calm}, Format "RESULT converged %g"];
      PostOperation[OfMagnets];
      Generate[A]; Generate[C];
      For i In {0:#coil_places() - 1}
        Evaluate[$place = coil_places(i)];
        GenerateRHSGroup[A, Layer]; CopyRHS[A, "source"]; CopyRHS["source", C];
        SolveAgain[A]; SolveAgain[C];
        PostOperation[OfCoil~{i}];
      EndFor
    } }
}

PostProcessing {
  { Name Magnets; NameOfFormulation Magnets; Quantity {
    { Name energy; Value { Integral { [ SquNorm[{d u}] ]; In Layer; Jacobian Space; Integration Q; } } }
    { Name potential; Value { Local { [ {u} ]; In Everything; Jacobian Space; } } }
    { Name upward; Value { Local { [ -mu0*CompZ[{d u}] ]; In Layer; Jacobian Space; } } }
    { Name along_yoke; Value { Local { [ -secant[Norm[{d u}] + 1e-6]*CompX[{d u}] ]; In Yoke; Jacobian Space; } } }
    { Name flux_density; Value {
      Local { [ secant[Norm[{d u}] + 1e-6]*Norm[{d u}] ]; In Yoke; Jacobian Space; }
      Local { [ Norm[remanent[] - mu[]*{d u}] ]; In Magnet; Jacobian Space; } } } } }
  { Name Coil; NameOfFormulation CoilInMover; NameOfSystem C; Quantity {
    { Name potential; Value { Local { [ {w} ]; In Everything; Jacobian Space; } } }
    { Name added; Value { Local { [ {w} - {free} ]; In Everything; Jacobian Space; } } } } }
}

PostOperation {
  { Name Progress; NameOfPostProcessing Magnets; Operation {
    Print[ energy[Layer], OnGlobal, Format Table, File "scalars.txt", StoreInVariable $energy ]; } }
  { Name OfMagnets; NameOfPostProcessing Magnets; Operation {
    // The faces of each row's coils, moved into the mover's frame and folded into the meshed quarter.
    For row In {0:1}
      x0 = origins(3*row); y0 = origins(3*row + 1); z0 = origins(3*row + 2);
      Print[ potential, OnGrid {x0 + along(0)*$A + along(1)*$B + along(2)*$C,
          Fabs[y0 + sideways(0)*$A + sideways(1)*$B + sideways(2)*$C], Fabs[z0 + up(0)*$A + up(1)*$B + up(2)*$C]}
        {row_xs(), row_ys(), row_zs()}, Format SimpleTable, File Sprintf["row%g.txt", row] ];
    EndFor
    Print[ potential, OnGrid {$A, 0, $B} {axis_xs(), axis_zs(), {0}}, Format SimpleTable, File "axis.txt" ];
    Print[ along_yoke, OnGrid {$A, $B, $C} {yoke_xs(), yoke_ys(), yoke_zs()}, Format SimpleTable, File "yoke.txt" ];
    Print[ upward, OnGrid {$A, Fabs[$B], (z_coil + z_face)/2} {picture_xs(), picture_ys(), {0}}, Format SimpleTable, File "picture.txt" ];
    Print[ flux_density, OnElementsOf Region[{Magnet, Yoke}], File "flux_density.pos" ]; } }
  For i In {0:#coil_places() - 1}
    { Name OfCoil~{i}; NameOfPostProcessing Coil; Operation {
      Print[ added, OnGrid {$A, $B, $C} {added_xs(), added_ys(), {z_coil, z_face}}, Format SimpleTable, File Sprintf["added%g.txt", i] ];
      Print[ potential, OnGrid {$A, 0, $B} {axis_xs(), axis_zs(), {0}}, Format SimpleTable, File Sprintf["axis%g.txt", i] ]; } }
  EndFor
}
