// What every installation must be able to do. The argument is the matrix of a Markov chain.
A = load(args[0])

def (Q, H) = A.hessenberg()
assert H[2, 0] == 0 && A.closeTo(Q * H * Q.T, 1e-14)

def (Z, T) = A.qr(shift: 'wilkinson')
assert T[2, 1] == 0 && A.closeTo(Z * T * Z.T, 1e-14)

def (V, values) = A.eig()
assert (A * V).closeTo(V * diag(values), 1e-14)
assert (values[-1] - 1).abs() < 1e-14

println 'solved'
