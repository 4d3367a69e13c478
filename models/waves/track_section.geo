// The cross-section of a trough, or half that of a plate. See TrackSection in track_section.hpp.
Include "track_section.inc";
Include "tensor_grid.geo";
For zone In {AIR:BEYOND}
  If (#cells~{zone}())
    Physical Surface(zone) = cells~{zone}();
  EndIf
EndFor
Physical Curve(SHEET) = {1 + nu*sheet_row:nu*(sheet_row + 1) - 1};
rim() = Abs(CombinedBoundary{ Surface{cells~{TRACK}()}; });
If (polar)
  Physical Curve(FAR) = top();
Else
  rim() -= {left()};  // currents cross the plane of symmetry
  Physical Curve(FAR) = {bottom(), right(), top()};
EndIf
Physical Curve(RIM) = rim();
