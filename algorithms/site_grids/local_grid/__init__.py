"""Local minimal-distortion grid."""
