// A long rotor in a closed pipe or over a plate. The mesh is fine in its lowest magnet.
Include "reverse_field.inc";
span = 2*Pi/magnets; far = 30*face;
Point(1) = {0, 0, 0};
// Circles of 100 + i, 200 + i and so on: the ring's two faces, the pipe, and far away.
radii() = {inner, outer, face, far};
For c In {1:pipe ? 4 : 2}
  For i In {0:magnets - 1}
    Point(100*c + i) = {radii(c - 1)*Sin((i - 0.5)*span), -radii(c - 1)*Cos((i - 0.5)*span), 0};
  EndFor
  For i In {0:magnets - 1}
    Circle(100*c + i) = {100*c + i, 1, 100*c + (i + 1)%magnets};
  EndFor
  Curve Loop(c) = {100*c:100*c + magnets - 1};
EndFor
For i In {0:magnets - 1}
  Line(500 + i) = {100 + i, 200 + i};
EndFor
For i In {0:magnets - 1}
  Curve Loop(100 + i) = {500 + i, 200 + i, -(500 + (i + 1)%magnets), -(100 + i)};
  Plane Surface(100 + i) = {100 + i};
EndFor
If (pipe)
  Plane Surface(3) = {4, 3};
  Physical Surface("pipe", 3) = {3};
Else
  Point(2) = {-far, -face, 0}; Point(3) = {far, -face, 0}; Point(4) = {0, far, 0};
  Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 2};
  Curve Loop(3) = {2, 3, 4};
EndIf
Plane Surface(1) = {1};
Plane Surface(2) = {3, 2};
Physical Surface("air", 1) = {1, 2};
Physical Surface("magnets", 2) = {100:100 + magnets - 1};
Physical Point("datum", 4) = {100};

// The field is infinite at the corners.
For c In {1:2}
  Field[c] = MathEval;
  Field[c].F = Sprintf("%.9f*(%.9f + 0.22*Sqrt((Abs(x) - %.9f)^2 + (y + %.9f)^2))", coarseness,
    0.005*Min(outer - inner, outer*span), radii(c - 1)*Sin(span/2), radii(c - 1)*Cos(span/2));
EndFor
Field[3] = MathEval;  // keeps the ring and the pipe round
Field[3].F = Sprintf("%.9f*(%.9f + 0.3*Abs(Sqrt(x*x + y*y) - %.9f))", coarseness, 0.05*outer, outer);
Field[4] = Min; Field[4].FieldsList = {1, 2, 3};
Background Field = 4;
Mesh.MeshSizeExtendFromBoundary = 0;
Mesh.LcIntegrationPrecision = 1e-4;
