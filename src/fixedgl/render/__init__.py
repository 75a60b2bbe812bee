"""From state and batches to shader programs, uniforms and draws."""
