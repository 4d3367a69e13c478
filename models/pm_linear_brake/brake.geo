// A quarter (y > 0, z > 0) of one row of the brake, in the mover's frame: triangles along the row, swept across it.
// The coils are not drawn: only the slab that holds their upper layer.
Include "brake.inc";
SetFactory("OpenCASCADE");
magnets = #magnet_starts();
For i In {0:magnets - 1}
  Rectangle(10 + i) = {magnet_starts(i), z_magnet, 0, magnet_lengths(i), z_yoke - z_magnet};
EndFor
Rectangle(1) = {-x_slab, z_coil, 0, 2*x_slab, z_face - z_coil};
Rectangle(2) = {-x_mover, z_yoke, 0, 2*x_mover, z_back - z_yoke};
Rectangle(3) = {-x_slab - margin, 0, 0, 2*(x_slab + margin), z_back + margin};
Rotate {{1, 0, 0}, {0, 0, 0}, Pi/2} { Surface{:}; }
BooleanFragments{ Surface{:}; Delete; }{}

e = 1e-6; far = 1e3;
Macro Sweep  // the faces at y = start, through the given planes
  span = planes(#planes() - 1) - start; ones() = {}; shares() = {};
  For i In {0:#planes() - 1}
    ones() += 1; shares() += (planes(i) - start)/span;
  EndFor
  faces() = Surface In BoundingBox{-far, start - e, -far, far, start + e, far};
  Extrude{0, span, 0}{ Surface{faces()}; Layers{{ones()}, {shares()}}; }
Return
start = 0; planes() = planes_inside(); Call Sweep;
start = y_edge; planes() = planes_outside(); Call Sweep;

air() = Volume{:};
For i In {0:magnets - 1}
  found() = Volume In BoundingBox{magnet_starts(i) - e, -e, z_magnet - e, magnet_starts(i) + magnet_lengths(i) + e, y_edge + e, z_yoke + e};
  Physical Volume(MAGNET + i) = found(); air() -= found();
EndFor
found() = Volume In BoundingBox{-x_mover - e, -e, z_yoke - e, x_mover + e, y_edge + e, z_back + e};
Physical Volume(YOKE) = found(); air() -= found();
found() = Volume In BoundingBox{-x_slab - e, -e, z_coil - e, x_slab + e, far, z_face + e};
Physical Volume(LAYER) = found(); air() -= found();
Physical Volume(AIR) = air();
Physical Surface(MIDPLANE) = Surface In BoundingBox{-far, -far, -e, far, far, e};

// Fine round the mover and the slab, growing with the distance from each.
grown = "%.6f + %.6f*Sqrt(Max(0, Abs(x) - %.6f)^2 + Max(0, z - %.6f)^2)";
Field[1] = MathEval; Field[1].F = Sprintf(grown, 1.5*size, growth, x_slab, z_face);
Field[2] = MathEval; Field[2].F = Sprintf(grown, size, growth, x_mover, z_yoke);
Field[3] = Min; Field[3].FieldsList = {1, 2};
Background Field = 3;
Mesh.MeshSizeExtendFromBoundary = 0;
