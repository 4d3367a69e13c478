// getdp magnet_ring.pro -solve Run
//
// The rotor alone. Its permeability is the same all round, so each order n of the magnetisation,
// m (radial - i tangential) exp(-i n angle), gives the scalar potential u(x, y) exp(-i n angle).
Include "magnet_ring.inc";

Group { Magnet = Region[MAGNET]; Far = Region[FAR]; Everything = Region[{AIR, MAGNET}]; }
Function { mu[Magnet] = permeability; mu[Region[AIR]] = 1; }
Jacobian { { Name Flat; Case { { Region All; Jacobian Vol; } } } }
Integration { { Name Q; Case { { Type Gauss; Case { { GeoElement Triangle; NumberOfPoints 6; } } } } } }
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
  { Name Ring; Type FemEquation;
    Quantity { { Name u; Type Local; NameOfSpace Nodes; } }
    Equation {
      Integral { [ mu[]*Y[]*Dof{d u}, {d u} ]; In Everything; Jacobian Flat; Integration Q; }
      Integral { [ mu[]*$n*$n/Y[]*Dof{u}, {u} ]; In Everything; Jacobian Flat; Integration Q; }
      Integral { [ Vector[0, -$m*Y[], 0], {d u} ]; In Magnet; Jacobian Flat; Integration Q; }
      Integral { [ -$m*$n, {u} ]; In Magnet; Jacobian Flat; Integration Q; }
    } }
}

Resolution {
  { Name Run; System { { Name S; NameOfFormulation Ring; } }
    Operation {
      DeleteFile["ring_potential.txt"];
      For i In {0:#orders() - 1}
        Evaluate[$n = orders(i), $m = magnetisations(i)];
        Generate[S]; Solve[S]; PostOperation[Sample];
      EndFor
    } }
}

PostProcessing {
  { Name Fields; NameOfFormulation Ring; Quantity {
    { Name potential; Value { Local { [ {u} ]; In Everything; Jacobian Flat; } } } } }
}

PostOperation {
  { Name Sample; NameOfPostProcessing Fields; Operation {
    Print[ potential, OnGrid {$A, $B, 0} {sampled_us(), sampled_vs(), {0}},
      Format SimpleTable, File > "ring_potential.txt" ]; } }
}
