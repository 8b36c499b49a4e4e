"""Reads programs without running them, and tells what stands in their way.

survey   parses one file, and notes what each routine calls and what it uses that is not built
project  finds the files, resolves calls across them, and decides which are ready to run
reports  writes the outcome as text or JSON
"""
