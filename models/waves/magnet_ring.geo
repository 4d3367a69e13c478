// Half a section through the rotor's axle: x runs along it, and y is the radius.
Include "magnet_ring.inc";
Include "tensor_grid.geo";
Physical Surface(AIR) = cells~{AIR}();
Physical Surface(MAGNET) = cells~{MAGNET}();
Physical Curve(FAR) = {bottom(), right(), top()};  // no order has a potential on the axis
