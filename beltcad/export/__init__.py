"""Files and summaries: STEP, meshes, drawings, the parts list and the report."""
