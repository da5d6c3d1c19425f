"""Many runs at once: comparisons, experiments and adversaries."""
