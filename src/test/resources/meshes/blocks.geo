// Half a ring of radii 1 and 2 and height 1: hexahedra, then prisms, and on the hexahedra's flat end a unit cube of
// pyramids and tetrahedra. The blocks-* files are this geometry as the programs in their names save it.
Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {2, 0, 0}; Point(4) = {0, 2, 0}; Point(5) = {0, 1, 0};
Point(6) = {-2, 0, 0}; Point(7) = {-1, 0, 0};
Line(1) = {2, 3}; Circle(2) = {3, 1, 4}; Line(3) = {4, 5}; Circle(4) = {5, 1, 2};
Circle(5) = {4, 1, 6}; Line(6) = {6, 7}; Circle(7) = {7, 1, 5};
Curve Loop(1) = {1:4}; Plane Surface(1) = {1}; Curve Loop(2) = {5, 6, 7, -3}; Plane Surface(2) = {2};
Transfinite Curve{1, 3, 6} = 2; Transfinite Curve{2, 4, 5, 7} = 3; Transfinite Surface{1, 2}; Recombine Surface{1};
ring[] = Extrude{0, 0, 1}{Surface{1, 2}; Layers{1}; Recombine;};
cube[] = Extrude{0, -1, 0}{Surface{ring[2]};};
Mesh.MeshSizeMin = 2;
Physical Surface("floor", 1) = {1, 2};
Physical Volume("ring", 1) = {ring[1], ring[7]};
Physical Volume("cube", 2) = {cube[1]};
