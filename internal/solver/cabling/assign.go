// Package cabling finds the best cables to cores that are given.
package cabling

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/solver/forest"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// Cabling given cores under every rule is a transportation problem, solved here
// by successive shortest paths. A full core charges a toll.
//
// Invariant: each switch so far is at a core where its cost plus the toll is
// least, and only full cores have tolls. By duality that cabling is optimal.

// Cabling is an optimal assignment of clients to given cores. Clients and cores
// are numbered by their places in its own two lists.
type Cabling struct {
	forest  *forest.Forest
	meter   *work.Meter
	cores   []int
	clients []int   // the switches that need a cable
	length  []int64 // by client and core; outOfReach if the pair is not allowed

	serving []int
	members [][]int
	toll    []int64
}

const outOfReach = -1

// Assign reports false if the cores cannot serve all switches, or the meter stops it.
func Assign(f *forest.Forest, cores []int, meter *work.Meter) (*Cabling, bool) {
	c := &Cabling{forest: f, meter: meter, cores: cores, members: make([][]int, len(cores)), toll: make([]int64, len(cores))}
	for v := range c.forest.Switches {
		if _, isCore := slices.BinarySearch(cores, v); !isCore && c.forest.Switches[v].Weight > 0 {
			c.clients = append(c.clients, v)
		}
	}
	if !c.meter.Hold(len(c.clients)*len(cores), 8) {
		return nil, false
	}
	c.length, c.serving = make([]int64, len(c.clients)*len(cores)), make([]int, len(c.clients))
	for j := range cores {
		reached, distance := c.forest.Nearest(cores[j : j+1])
		for i, v := range c.clients {
			c.lengths(i)[j] = distance[v]
			if reached[v] == problem.None || distance[v] > c.forest.Switches[v].Reach {
				c.lengths(i)[j] = outOfReach
			}
		}
		if !c.meter.Spend(work.StepsPerJoin * len(c.forest.Switches)) {
			return nil, false
		}
	}
	routes := make([]route, len(cores))
	for client := range c.clients {
		c.serving[client] = problem.None
		if !c.admit(client, routes) {
			return nil, false
		}
	}
	return c, true
}

func (c *Cabling) lengths(client int) []int64 {
	return c.length[client*len(c.cores) : (client+1)*len(c.cores)]
}

// tolled is what a client pays at a core within its reach, with the toll.
func (c *Cabling) tolled(client, core int) int64 {
	return c.forest.Switches[c.clients[client]].Weight*c.lengths(client)[core] + c.toll[core]
}

func (c *Cabling) hasRoom(core int) bool {
	return int64(len(c.members[core])) < c.forest.Switches[c.cores[core]].Ports
}

// move takes a client from its core, if it has one, to another.
func (c *Cabling) move(client, core int) {
	if old := c.serving[client]; old != problem.None {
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
func (c *Cabling) admit(client int, routes []route) bool {
	for j := range routes {
		routes[j] = route{cost: math.MaxInt64}
	}
	c.relax(routes, client, 0)
	for c.meter.Spend(len(routes)) {
		core := problem.None
		for j := range routes {
			if !routes[j].settled && routes[j].cost < math.MaxInt64 && (core == problem.None || routes[j].cost < routes[core].cost) {
				core = j
			}
		}
		if core == problem.None {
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

func (c *Cabling) relax(routes []route, mover int, base int64) {
	weight := c.forest.Switches[c.clients[mover]].Weight
	for j, length := range c.lengths(mover) {
		if cost := base + weight*length + c.toll[j]; length != outOfReach && cost < routes[j].cost {
			routes[j].cost, routes[j].mover = cost, mover
		}
	}
	c.meter.Spend(1 + len(routes)/2)
}

// follow makes the moves that end at core, and raises the tolls that they passed.
func (c *Cabling) follow(routes []route, core int) {
	for j := range routes {
		if routes[j].settled {
			c.toll[j] += routes[core].cost - routes[j].cost
		}
	}
	for core != problem.None {
		mover := routes[core].mover
		left := c.serving[mover]
		c.move(mover, core)
		core = left
	}
}

// Cost is the money of the whole plan.
func (c *Cabling) Cost() int64 {
	var money int64
	for _, v := range c.cores {
		money += c.forest.Switches[v].UpgradeCost
	}
	for client, v := range c.clients {
		money += c.forest.Rate * c.forest.Switches[v].Weight * c.lengths(client)[c.serving[client]]
	}
	return money
}
