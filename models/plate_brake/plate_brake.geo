// A quarter of one array: x runs across the track, y up from the conductor's face, and z along it.
Include "plate_brake.inc";
Include "tensor_grid.geo";
Geometry.AutoCoherence = 1;
Geometry.ExtrudeReturnLateralEntities = 0;
For zone In {AIR:BEYOND}
  volumes~{zone}() = {};
EndFor

// Draw the section out along the array, and then beyond its end.
faces() = Surface{:};
nodes() = {0, array_cells, #zs() - 1};
For part In {0:1}
  start = zs(nodes(part)); length = zs(nodes(part + 1)) - start;
  ones() = {}; fractions() = {};
  For i In {nodes(part) + 1:nodes(part + 1)}
    ones() += 1; fractions() += (zs(i) - start)/length;
  EndFor
  made() = Extrude{0, 0, length}{ Surface{faces()}; Layers{ones(), fractions()}; };
  For i In {0:#faces() - 1}
    faces(i) = made(2*i);
    volumes~{part && zones(i) != TRACK ? AIR : zones(i)}() += made(2*i + 1);
  EndFor
EndFor

For zone In {AIR:BEYOND}
  If (#volumes~{zone}())
    Physical Volume(zone) = volumes~{zone}();
  EndIf
EndFor
// The potential is 0 far away, on a backing and at z = 0. It is even about x = 0.
outside() = Abs(CombinedBoundary{ Volume{:}; });
outside() -= {Surface In BoundingBox{-1, -1e9, -1e9, us(1)/2, 1e9, 1e9}};
Physical Surface(FAR) = outside();
