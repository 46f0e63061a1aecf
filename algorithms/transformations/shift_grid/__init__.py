"""Export shift grid."""
