package solver

import (
	"math"
	"slices"
)

// Cabling given cores under every rule is a transportation problem, solved here
// by successive shortest paths. A full core charges a toll.
//
// Invariant: each switch so far is at a core where its cost plus the toll is
// least, and only full cores have tolls. By duality that cabling is optimal.

// cabling is an optimal assignment of clients to given cores. Clients and cores
// are numbered by their places in its own two lists.
type cabling struct {
	*solver
	cores   []int
	clients []int   // the switches that need a cable
	length  []int64 // by client and core; outOfReach if the pair is not allowed

	serving []int
	members [][]int
	toll    []int64
}

const outOfReach = -1

// assign reports false if the cores cannot serve all switches, or the meter stops it.
func (s *solver) assign(cores []int) (*cabling, bool) {
	c := &cabling{solver: s, cores: cores, members: make([][]int, len(cores)), toll: make([]int64, len(cores))}
	for v := range s.switches {
		if _, isCore := slices.BinarySearch(cores, v); !isCore && s.switches[v].Weight > 0 {
			c.clients = append(c.clients, v)
		}
	}
	if !s.hold(len(c.clients)*len(cores), 8) {
		return nil, false
	}
	c.length, c.serving = make([]int64, len(c.clients)*len(cores)), make([]int, len(c.clients))
	for j := range cores {
		reached, distance := s.nearest(cores[j : j+1])
		for i, v := range c.clients {
			c.lengths(i)[j] = distance[v]
			if reached[v] == None || distance[v] > s.switches[v].Reach {
				c.lengths(i)[j] = outOfReach
			}
		}
		if !s.spend(stepsPerJoin * len(s.switches)) {
			return nil, false
		}
	}
	routes := make([]route, len(cores))
	for client := range c.clients {
		c.serving[client] = None
		if !c.admit(client, routes) {
			return nil, false
		}
	}
	return c, true
}

func (c *cabling) lengths(client int) []int64 {
	return c.length[client*len(c.cores) : (client+1)*len(c.cores)]
}

// tolled is what a client pays at a core within its reach, with the toll.
func (c *cabling) tolled(client, core int) int64 {
	return c.switches[c.clients[client]].Weight*c.lengths(client)[core] + c.toll[core]
}

func (c *cabling) hasRoom(core int) bool {
	return int64(len(c.members[core])) < c.switches[c.cores[core]].Ports
}

// move takes a client from its core, if it has one, to another.
func (c *cabling) move(client, core int) {
	if old := c.serving[client]; old != None {
		c.members[old] = slices.DeleteFunc(c.members[old], func(member int) bool { return member == client })
	}
	c.serving[client] = core
	c.members[core] = append(c.members[core], client)
}

// route is the cheapest known chain of moves that brings one more client to a core.
type route struct {
	cost    int64
	mover   int // the client that arrives
	settled bool
}

// admit cables one more client, by Dijkstra's search for a core with room.
func (c *cabling) admit(client int, routes []route) bool {
	for j := range routes {
		routes[j] = route{cost: math.MaxInt64}
	}
	c.relax(routes, client, 0)
	for c.spend(len(routes)) {
		core := None
		for j := range routes {
			if !routes[j].settled && routes[j].cost < math.MaxInt64 && (core == None || routes[j].cost < routes[core].cost) {
				core = j
			}
		}
		if core == None {
			return false
		}
		if c.hasRoom(core) {
			c.follow(routes, core)
			return true
		}
		routes[core].settled = true
		for _, member := range c.members[core] {
			c.relax(routes, member, routes[core].cost-c.tolled(member, core))
		}
	}
	return false
}

func (c *cabling) relax(routes []route, mover int, base int64) {
	weight := c.switches[c.clients[mover]].Weight
	for j, length := range c.lengths(mover) {
		if cost := base + weight*length + c.toll[j]; length != outOfReach && cost < routes[j].cost {
			routes[j].cost, routes[j].mover = cost, mover
		}
	}
	c.spend(1 + len(routes)/2)
}

// follow makes the moves that end at core, and raises the tolls that they passed.
func (c *cabling) follow(routes []route, core int) {
	for j := range routes {
		if routes[j].settled {
			c.toll[j] += routes[core].cost - routes[j].cost
		}
	}
	for core != None {
		mover := routes[core].mover
		left := c.serving[mover]
		c.move(mover, core)
		core = left
	}
}

// cost is the money of the whole plan.
func (c *cabling) cost() int64 {
	var money int64
	for _, v := range c.cores {
		money += c.switches[v].UpgradeCost
	}
	for client, v := range c.clients {
		money += c.rate * c.switches[v].Weight * c.lengths(client)[c.serving[client]]
	}
	return money
}
