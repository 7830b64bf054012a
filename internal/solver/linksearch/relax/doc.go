// Package relax bounds the cost of all plans in which some links and sites are decided, by Lagrangian relaxation.
//
// # The model
//
// This is facility location with fixed-charge network design, or the cable trench problem with facility costs (Vasko et al., 2002).
//
//	z[e]      link e is paid for
//	w[a]      it is oriented along its arc a
//	y[o]      option o, a model at a site, is open; Y[j] is their sum at site j
//	x[v,j]    site j keeps a port and room for a cable of switch v
//	f[k]      the flow of commodity k: the cables of a switch that is no core, or the trunks of one that is
//
//	minimize  the prices of z + the costs of y + the costs of f
//
//	(share)        f[k] on link e <= z[e]
//	(port)         f[v] ending at j <= x[v,j],  and v does without cables only if Y[v] = 1
//	(cut)          sum of w[a] over the arcs that leave a set >= 1, if the set holds a switch that must be joined to a root, and no root
//	(orientation)  w[a] + w[reverse of a] <= z[e]
//	(site)         x keeps within the ports and the room of y, and y within the counts, the budget and the total load
//
// Flows alone would take half of each link of a ring, so the paid links must also hold a forest that points to the roots (Wong, 1984).
// The roots are the gateways. Without trunks there is one root, to which each core has an arc. A core that takes a switch with two cables is
// joined to another core, and only one of them need be the way to the root, so half of its arc counts. A switch that survives any cut also has a way back from a root, against
// that forest (Robbins, 1939; Magnanti and Raghavan, 2005). So its cuts hold for the arcs that enter a set too.
// With two diverse trunks at each core, it also has a way to a root around any one switch.
// Where a core must have trunks to both of two gateways, the forest is one tree that points to the first, and the ways back come from the second.
//
// # The relaxation
//
// Share, port and cut are dualized, and so are the budget, the total load, the least that cores cost, and the counts of large models. That leaves a cheapest flow for each commodity, a choice
// of direction for each link, a knapsack for each option, and a master over the sites, as in package bound. The volume algorithm raises the bound.
// There are too many rows to list. Those of share and port are added once a flow violates them, and cuts are separated
// by maximum flows between rounds. The first cuts come from dual ascent, and the first port rows from the bound with all links free.
//
// branching.go makes the nodes, and bounder.go runs the rounds on one. It calls ports.go, ascent.go, cuts.go and vertexcuts.go for rows, and dual.go, which evaluates them.
// The subproblems are in flows.go and sites.go. relaxation.go and node.go are the data of all.
package relax
