"""One turn of the crank, one file per mechanism.

Every function here is plain Python that can be called as it stands; `compiled` hands the same
functions to numba. This is the only package that imports numba.
"""
