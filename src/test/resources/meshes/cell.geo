// A unit cube that is periodic in x and z. cell-41-binary.msh is this geometry as Gmsh 4.15 saves it.
SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1, 1, 1};
MeshSize{:} = 2;
Periodic Surface{2} = {1} Translate{1, 0, 0};
Periodic Surface{6} = {5} Translate{0, 0, 1};
Physical Volume("cell", 1) = {1};
