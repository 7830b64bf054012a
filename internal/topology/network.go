// Package topology reads a network in any supported format, checks it, and
// returns one model of it.
//
// Every format but the numeric one first becomes a [document.Node]. From there,
// vocabulary.go tells what each key means, settings.go and records.go find the
// settings, switches and links, values.go reads their fields, parents.go or
// links.go shapes the tree, and rules.go applies the lists of cores. Each stage
// adds its errors to one report and lets the next go on, so one run finds them
// all.
package topology

import (
	"math"
	"sort"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
)

const (
	// NoParent is the Parent of a gateway.
	NoParent = -1

	// NoLimit is a count that is not limited.
	NoLimit = math.MaxInt

	// MaxSwitches is the most switches in a network.
	MaxSwitches = document.MaxItems
)

// Role says whether a switch may, must or must not be a core.
type Role uint8

// The roles of a switch.
const (
	Upgradable Role = iota
	Existing        // a core already, and not charged
	Required
	Forbidden
)

// Switch is a switch with all defaults applied.
type Switch struct {
	Name        string
	At          document.Place
	Parent      int             // an index into Network.Switches, or NoParent
	Distance    decimal.Decimal // 0 for a gateway
	UpgradeCost decimal.Decimal // as it would be charged: 0 if Existing or Forbidden
	Weight      decimal.Decimal
	MaxDistance decimal.Decimal // decimal.Infinite if not limited
	Ports       int             // or NoLimit
	Role        Role
}

// Link is a pair of switches, with From sorted before To.
type Link struct{ From, To string }

// Network is a forest of switches and the rules for its plan. It does not depend
// on the order in which the switches were written.
type Network struct {
	Switches        []Switch // sorted by name
	DroppedLinks    []Link   // sorted
	MinCores        int
	MaxCores        int // or NoLimit
	CostPerDistance decimal.Decimal
	Format          Format
}

func (n *Network) find(name string) (int, bool) {
	return sort.Find(len(n.Switches), func(i int) int { return strings.Compare(name, n.Switches[i].Name) })
}

func (n *Network) names(yield func(string) bool) {
	for i := range n.Switches {
		if !yield(n.Switches[i].Name) {
			return
		}
	}
}

// route spells out a walk through the switches, without its middle if it is long.
func (n *Network) route(walk []int, arrow string) string {
	const ends = 8
	if len(walk) > 2*ends+1 {
		return n.route(walk[:ends], arrow) + arrow + "(" + document.Count(len(walk)-2*ends) + " more)" + arrow + n.route(walk[len(walk)-ends:], arrow)
	}
	names := make([]string, len(walk))
	for i, v := range walk {
		quoted := n.quoted(v)
		names[i] = quoted[1 : len(quoted)-1]
	}
	return strings.Join(names, arrow)
}

func (n *Network) quoted(v int) string { return document.Quote(n.Switches[v].Name) }

// pathToRoot lists v and the switches above it.
func (n *Network) pathToRoot(v int) []int {
	var path []int
	for ; v >= 0; v = n.Switches[v].Parent {
		path = append(path, v)
	}
	return path
}
