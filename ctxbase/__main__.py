import gc
import sys

from ctxbase.cli import main

if __name__ == "__main__":
    status = main()
    gc.freeze()  # spares the collections at exit
    sys.exit(status)
