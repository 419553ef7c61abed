"""Bodies, stands and joints that the types' 3D-printed kits share."""
