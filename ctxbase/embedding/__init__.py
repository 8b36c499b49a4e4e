"""What stands between Python programs and the engine: values, functions, variables and rules."""
