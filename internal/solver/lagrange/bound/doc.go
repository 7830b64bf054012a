// Package bound is the Lagrangian relaxation of facility location. It bounds each node of the search over
// cores, and gives the search over links its first multipliers.
//
// # The model
//
// The problem is capacitated facility location with single sourcing. The facilities are sites, which are the switches
// that may be cores, and the clients are the switches that need cables. An option is one model of core at one site.
//
//	y[o]    1 if option o is opened, at cost f[o]; Y[j] is the sum of y over the options of site j
//	x[v,j]  1 if client v has a cable to site j, at cost c[v,j]; (v,j) is an arc
//
//	minimize  sum f[o] y[o] + sum c[v,j] x[v,j]
//	(demand)       sum over j of x[v,j] + need[v] Y[v] = need[v]         for each client v
//	(ports)        sum over v of x[v,j] <= sum over o at j of ports[o] y[o]
//	(load)         sum over v of load[v] x[v,j] <= sum over o at j of room[o] y[o]
//	(site)         x[v,j] <= Y[j] <= 1
//	(cardinality)  least <= sum of Y[j] over a set of sites <= most      for some sets that nest
//	(rows)         a x + b y <= rhs                                      for the budget, the total capacity, cuts and quotas
//
// need[v] is 1 or 2, and room[o] is what the load of o's own switch leaves of its limit. A quota is a branching
// constraint on the number of large cores in a region. The lists (instance.go) give each client its sites, cheapest first.
//
// # The relaxation
//
// The demand constraints are dualized with multipliers λ[v], and the rows with multipliers μ >= 0, which are added to
// c and f. What is left falls apart by site (Geoffrion and McBride, 1978; Klincewicz and Luss, 1986):
//
//	gain[o]  = max of sum (λ[v] - c[v,j]) x[v,j] within the ports and the room of o     package site
//	value[o] = f[o] - need[j] λ[j] - gain[o]
//	L(λ, μ)  = sum need[v] λ[v] - sum μ rhs + min of sum value[o] y[o]                  package master
//
// L is a lower bound for any multipliers. Package volume maximizes it, and knows nothing of the model. The same weights that
// average its subgradients average the solutions (x, y) into a fractional solution, which guides cuts, branching and rounding.
//
// Money is scaled to finer units (scale.go). Every bound, cutoff and multiplier here is in those.
//
// # Departures from the published method
//
//   - All numbers are integers, and rounded only downward, so the bound needs no margin and is alike on all machines (scale.go).
//   - Only arcs that cost little more than λ[v] are generated, and λ[v] is capped at the cost of the first one left out (layout.go).
//   - A subproblem is first bounded from its last duals, and is solved only if the master opens its option (relaxation.go).
//   - Cuts are separated between rounds of the ascent, and dualized at once, as in relax-and-cut (Lucena, 2005; bounder.go).
//   - When a row's μ moves, the λ of its clients move with it, so that the same sites stay open (dual.go).
//   - The row of the total capacity is dualized, where Cornuéjols, Sridharan and Thizy (1991) keep it in the master (modelrows.go).
//   - The multipliers of that row and of the quotas start from a line search (linesearch.go).
//   - Two cables on diverse routes have one joint cost. Such a client gets a subproblem of its own, by Lagrangian decomposition (pairs.go).
//
// # The files
//
// bounder.go is the entry, and runs the rounds. It calls dual.go, which is the relaxation as package volume sees it, linesearch.go, and fixing.go,
// which is reduced-cost fixing. Those stand on relaxation.go, which evaluates L over the parts in rows.go, pairs.go and primal.go. Those stand on
// layout.go and decisions.go, which hold the variables of one node. instance.go, modelrows.go, node.go, goal.go and cut.go are the data that the search shares.
package bound
