// getdp plate_brake.pro -solve Run -pc_type cholesky -pc_factor_mat_solver_type mumps
//
// The scalar potential of the magnets and the saturable yoke, of second order. First at rest, and
// then over a track that lets no flux in, as at a very high speed.
Include "plate_brake.inc";
mu0 = 4e-7*Pi;
most_steps = 30;
last = #bh_b() - 1;
bh_b() += bh_b(last) + 1; bh_h() += bh_h(last) + 1/mu0;  // air beyond the last point
b_of_h() = ListAlt[bh_h(), bh_b()]; h_of_b() = ListAlt[bh_b(), bh_h()];

Group {
  Air = Region[AIR]; Magnet = Region[MAGNET]; Yoke = Region[YOKE]; Track = Region[TRACK]; Far = Region[FAR];
  Linear = Region[{Air, Magnet, Track}]; Everything = Region[{Linear, Yoke}];
}

Function {
  direction[] = Vector[0, InterpolationLinear[Z[]]{upwards()}, InterpolationLinear[Z[]]{forwards()}];
  mu[Air] = mu0;
  mu[Magnet] = mu0*(1 + (permeability - 1)*Norm[direction[]]);
  mu[Track] = mu0*($screened ? 1e-6 : 1);

  // The steel is linearised about a state at each integration point. The next state is the point of
  // the curve with the new B; with the new H, Newton's method would diverge.
  secant[] = InterpolationLinear[$1]{b_of_h()}/$1;
  slope[] = dInterpolationLinear[$1]{b_of_h()};
  tangent[] = (secant[(Norm[$1] + 1e-6)#1]#2)*TensorDiag[1, 1, 1] + (slope[#1] - #2)/(#1*#1)*SquDyadicProduct[$1];
  offset[] = (secant[(Norm[$1] + 1e-6)#1] - slope[#1])*$1;
  state[] = GetVariable[ElementNum[], QuadraturePointIndex[]]{$state};
  steel[] = tangent[state[]#5]*$1 + offset[#5];
  on_curve[] = InterpolationLinear[(Norm[$1] + 1e-12)#1]{h_of_b()}/#1*$1;
  advance[] = SetVariable[$step ? on_curve[steel[$1]] : Vector[0, 0, 0], ElementNum[], QuadraturePointIndex[]]{$state};
}

Jacobian { { Name Space; Case { { Region All; Jacobian Vol; } } } }
Integration { { Name Q; Case { { Type Gauss; Case { { GeoElement Tetrahedron; NumberOfPoints 4; } } } } } }
Constraint { { Name Zero; Case { { Region Far; Value 0; } } } }

FunctionSpace {
  { Name Nodes; Type Form0;
    BasisFunction {
      { Name n1; NameOfCoef u1; Function BF_Node; Support Everything; Entity NodesOf[All]; }
      { Name n2; NameOfCoef u2; Function BF_Node_2E; Support Everything; Entity EdgesOf[All]; } }
    Constraint {
      { NameOfCoef u1; EntityType NodesOf; NameOfConstraint Zero; }
      { NameOfCoef u2; EntityType EdgesOf; NameOfConstraint Zero; } } }
}

Formulation {
  { Name Magnets; Type FemEquation;
    Quantity { { Name u; Type Local; NameOfSpace Nodes; } }
    Equation {
      Integral { [ mu[]*Dof{d u}, {d u} ]; In Linear; Jacobian Space; Integration Q; }
      Integral { [ tangent[advance[{d u}]]*Dof{d u}, {d u} ]; In Yoke; Jacobian Space; Integration Q; }
      Integral { [ offset[state[]], {d u} ]; In Yoke; Jacobian Space; Integration Q; }
      Integral { [ -remanence*direction[], {d u} ]; In Magnet; Jacobian Space; Integration Q; }
    } }
}

Resolution {
  { Name Run; System { { Name M; NameOfFormulation Magnets; } }
    Operation {
      InitSolution[M];
      Evaluate[$step = 0, $converged = 1, $stored = 1, $squared = mu0];
      For screened In {0:1}
        Evaluate[$screened = screened, $error = 1, $last_step = $step + most_steps];
        While[$error > tolerance && $step < $last_step] {
          Generate[M]; Solve[M];
          Evaluate[$step = $step + 1, $error = 0];
          If (yoked)
            PostOperation[Mismatch];
            Evaluate[$error = $mismatch/$drive];
          EndIf
          Print[{$step, $error}, Format "step %g error %g"];
        }
        Evaluate[$converged = $converged && $error <= tolerance];
        PostOperation[Sample~{screened}];
      EndFor
      Print[{$converged, $squared/(mu0*$stored)}, Format "RESULT converged %g yoke_permeability %g"];
    } }
}

PostProcessing {
  { Name Fields; NameOfFormulation Magnets; Quantity {
    { Name potential; Value { Local { [ {u} ]; In Everything; Jacobian Space; } } }
    { Name field_strength; Value { Local { [ -{d u} ]; In Everything; Jacobian Space; } } }
    // The energy by which the steel is off its curve, and that of the magnets to measure it by.
    { Name mismatch; Value { Integral { [ Norm[steel[{d u}]#6]*Norm[on_curve[#6] - {d u}] ];
      In Yoke; Jacobian Space; Integration Q; } } }
    { Name drive; Value { Integral { [ remanence*direction[]*{d u} ]; In Magnet; Jacobian Space; Integration Q; } } }
    { Name stored; Value { Integral { [ (steel[{d u}]#6)*on_curve[#6] ]; In Yoke; Jacobian Space; Integration Q; } } }
    { Name squared; Value { Integral { [ SquNorm[steel[{d u}]] ]; In Yoke; Jacobian Space; Integration Q; } } }
    { Name flux; Value { Integral { [ CompZ[steel[{d u}]]*Vector[1, Z[], 0] ]; In Yoke; Jacobian Space; Integration Q; } } }
  } }
}

PostOperation {
  { Name Mismatch; NameOfPostProcessing Fields; Operation {
    Print[ mismatch[Yoke], OnGlobal, Format Table, File "scalars.txt", StoreInVariable $mismatch ];
    Print[ drive[Magnet], OnGlobal, Format Table, File "scalars.txt", StoreInVariable $drive ]; } }
  { Name Sample_0; NameOfPostProcessing Fields; Operation {
    Print[ potential, OnGrid {$A, sheet, $B} {sheet_xs(), sheet_zs(), {0}}, Format SimpleTable, File "sheet_potential.txt" ];
    Print[ field_strength, OnElementsOf Region[{Magnet, Yoke}], File "field_at_rest.pos" ];
    If (yoked)
      Print[ stored[Yoke], OnGlobal, Format Table, File "scalars.txt", StoreInVariable $stored ];
      Print[ squared[Yoke], OnGlobal, Format Table, File "scalars.txt", StoreInVariable $squared ];
      Print[ flux, OnElementsOf Yoke, Depth 0, Format SimpleTable, File "yoke_flux.txt" ];
    EndIf
  } }
  { Name Sample_1; NameOfPostProcessing Fields; Operation {
    Print[ potential, OnGrid {0, $A, $B} {magnet_ys(), magnet_zs(), {0}}, Format SimpleTable, File "magnet_potential.txt" ]; } }
}
