// A quarter of the unit disc, whose two radii are periodic by a rotation. The sector-* files are this geometry as
// Gmsh 4.15 saves it with the options in their names.
Point(1) = {0, 0, 0, 0.6}; Point(2) = {1, 0, 0, 0.6}; Point(3) = {0, 1, 0, 0.6};
Line(1) = {1, 2}; Circle(2) = {2, 1, 3}; Line(3) = {1, 3};
Curve Loop(1) = {1, 2, -3}; Plane Surface(1) = {1};
Periodic Curve{3} = {1} Rotate{{0, 0, 1}, {0, 0, 0}, Pi/2};
Physical Curve("radii", 1) = {1, 3}; Physical Curve("rim", 2) = {2}; Physical Surface("sector", 1) = {1};
