"""The preprocessor: #define, #include, #if, #translate and #command.

It works on tokens, a statement at a time. #defines are replaced first, then #translate rules, then
one #command rule, newest first; and all that again until nothing changes. Tokens that the user wrote
keep their places, and tokens from a rule take the place of what they replace.
"""

from ctxbase.syntax.preprocessor.state import Preprocessor

__all__ = ["Preprocessor"]
