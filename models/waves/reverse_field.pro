// getdp reverse_field.pro -solve Run
//
// The scalar potential of a long rotor. No flux enters a perfect conductor, so a plate is just the
// mesh's boundary. Turning the rotor by one magnet brings the next to the lowest place.
Include "reverse_field.inc";
span = 2*Pi/magnets;

Group { Air = Region[1]; Magnet = Region[2]; Pipe = Region[3]; Datum = Region[4]; Everything = Region[{1:3}]; }
Function {
  mu[Air] = 1; mu[Magnet] = permeability; mu[Pipe] = $screened ? 1e-6 : 1;
  place[] = Floor[Atan2[X[], -Y[]]/span + 0.5];
  direction[] = Vector[Sin[(span*(place[]*(1 - pole_pairs) - $turn*pole_pairs))#1], -Cos[#1], 0];
}
Jacobian { { Name Flat; Case { { Region All; Jacobian Vol; } } } }
Integration { { Name Q; Case { { Type Gauss; Case { { GeoElement Triangle; NumberOfPoints 3; } } } } } }
Constraint { { Name Zero; Case { { Region Datum; Value 0; } } } }

FunctionSpace {
  { Name Nodes; Type Form0;
    BasisFunction {
      { Name n1; NameOfCoef u1; Function BF_Node; Support Everything; Entity NodesOf[All]; }
      { Name n2; NameOfCoef u2; Function BF_Node_2E; Support Everything; Entity EdgesOf[All]; } }
    Constraint { { NameOfCoef u1; EntityType NodesOf; NameOfConstraint Zero; } } }
}

Formulation {
  { Name Ring; Type FemEquation;
    Quantity { { Name u; Type Local; NameOfSpace Nodes; } }
    Equation {
      Integral { [ mu[]*Dof{d u}, {d u} ]; In Everything; Jacobian Flat; Integration Q; }
      Integral { [ -magnetisation*direction[], {d u} ]; In Magnet; Jacobian Flat; Integration Q; }
    } }
}

Resolution {
  { Name Run; System { { Name S; NameOfFormulation Ring; } }
    Operation {
      DeleteFile["reverse_field.txt"];
      For screened In {0:pipe}
        For turn In {0:turns - 1}
          Evaluate[$screened = screened, $turn = turn];
          Generate[S]; Solve[S]; PostOperation[Sample];
        EndFor
      EndFor
    } }
}

PostProcessing {
  { Name Fields; NameOfFormulation Ring; Quantity {
    { Name reverse; Value { Local { [ direction[]*{d u} ]; In Everything; Jacobian Flat; } } } } }
}

PostOperation {
  { Name Sample; NameOfPostProcessing Fields; Operation {
    Print[ reverse, OnGrid {(inner + $A*(outer - inner))*Sin[($B - 0.5)*span],
        -(inner + $A*(outer - inner))*Cos[($B - 0.5)*span], 0} {depths(), arcs(), {0}},
      Format SimpleTable, File > "reverse_field.txt" ]; } }
}
