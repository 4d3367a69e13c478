// The grid of the nodes us() and vs(), with two triangles to a cell. See Grid in grid.hpp.
// It leaves the lists cells~{zone}(), and the curves left(), right(), bottom() and top().
Geometry.AutoCoherence = 0;
Geometry.Tolerance = 1e-12;
nu = #us(); nv = #vs();
around = nu - polar;  // a ring closes on its first nodes
upright = nu*nv;      // added to a point's tag, the line from it along v
For zone In {AIR:BEYOND}
  cells~{zone}() = {};
EndFor

For j In {0:nv - 1}
  For i In {0:around - 1}
    Point(1 + i + nu*j) = {polar ? vs(j)*Sin(us(i)) : us(i), polar ? -vs(j)*Cos(us(i)) : vs(j), 0};
  EndFor
EndFor
For j In {0:nv - 1}
  For i In {0:around - 1}
    here = 1 + i + nu*j;
    If (i < nu - 1)
      Line(here) = {here, 1 + (i + 1)%around + nu*j};
    EndIf
    If (j < nv - 1)
      Line(upright + here) = {here, here + nu};
    EndIf
  EndFor
EndFor
Transfinite Curve{:} = 2;

For j In {0:nv - 2}
  For i In {0:nu - 2}
    here = 1 + i + nu*j;
    Curve Loop(here) = {here, upright + 1 + (i + 1)%around + nu*j, -(here + nu), -(upright + here)};
    Plane Surface(here) = {here};
    If (us(i) + us(i + 1) < 0)  // the diagonals mirror about u = 0
      Transfinite Surface{here} Right;
    Else
      Transfinite Surface{here} Left;
    EndIf
    cells~{zones(i + (nu - 1)*j)}() += here;
  EndFor
EndFor

bottom() = {1:nu - 1};
top() = {1 + nu*(nv - 1):nu*nv - 1};
left() = {upright + 1:upright + 1 + nu*(nv - 2):nu};
right() = {upright + nu:upright + nu*(nv - 1):nu};
