## Conformal spheres.
