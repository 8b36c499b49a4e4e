"""What running code stands on: values, operators, variables, errors and the gates to the outside.

A cached program loads only this stage and the library families that it calls. Both therefore
keep slow imports (typing, re, dataclasses, enum) off their start-up path.
"""
