package diverse

// Leg is one of two routes. Its switches are listed only where that is asked for.
type Leg struct {
	End      int32
	Length   int64
	Switches []int32
}

// The first route and the augmenting path, less the links that it undoes, decompose into two routes. They
// part and meet again at chokepoints. Of each two stretches, the shorter goes to the same route.

// flow is the links that the two routes take.
type flow struct {
	start  int32
	onward []onward // by switch
	heads  []int32  // of each link that was added
}

// onward is the links that leave a switch, and how many routes arrive.
type onward struct {
	to            [2]int32
	lengths       [2]int64
	count, arrive int8
}

// restart empties the flow. Each link left the last start, or the head of another link.
func (fl *flow) restart(start int32) {
	fl.onward[fl.start] = onward{}
	fl.start = start
	for _, v := range fl.heads {
		fl.onward[v] = onward{}
	}
	fl.heads = fl.heads[:0]
}

func (fl *flow) add(from, to int32, length int64) {
	o := &fl.onward[from]
	o.to[o.count] = to
	o.lengths[o.count] = length
	o.count++
	fl.onward[to].arrive++
	fl.heads = append(fl.heads, to)
}

// undo takes back a link of the first route, which is the first that was added at its switch.
func (fl *flow) undo(from, to int32) {
	o := &fl.onward[from]
	o.to[0] = o.to[1]
	o.lengths[0] = o.lengths[1]
	o.count--
	fl.onward[to].arrive--
}

// stretch follows one of the links out of a switch, until the routes meet or this one ends. If there is no such link, it ends there.
func (fl *flow) stretch(from int32, link int8, withRoute bool) Leg {
	leg := Leg{End: from}
	for o := &fl.onward[from]; link < o.count; link = 0 {
		leg.End = o.to[link]
		leg.Length += o.lengths[link]
		if withRoute {
			leg.Switches = append(leg.Switches, leg.End)
		}
		o = &fl.onward[leg.End]
		if o.arrive == 2 {
			break
		}
	}
	return leg
}

// decompose makes up the two routes.
func (fl *flow) decompose(withRoutes bool) [2]Leg {
	legs := Start(fl.start, withRoutes)
	for at := fl.start; legs[0].End == legs[1].End && fl.onward[at].count > 0; at = legs[0].End {
		Extend(&legs, fl.stretch(at, 0, withRoutes), fl.stretch(at, 1, withRoutes))
	}
	return legs
}

// Extend makes two routes longer by two stretches, which do not list the switch that they start at.
// The shorter, or the one to the lower end, goes to the first.
func Extend(legs *[2]Leg, a, b Leg) {
	if b.Length < a.Length || b.Length == a.Length && b.End < a.End {
		a, b = b, a
	}
	for i, stretch := range [...]Leg{a, b} {
		legs[i].End = stretch.End
		legs[i].Length += stretch.Length
		legs[i].Switches = append(legs[i].Switches, stretch.Switches...)
	}
}

// Start is two routes that have not left a switch.
func Start(v int32, withRoutes bool) [2]Leg {
	legs := [2]Leg{{End: v}, {End: v}}
	if withRoutes {
		legs[0].Switches = []int32{v}
		legs[1].Switches = []int32{v}
	}
	return legs
}
