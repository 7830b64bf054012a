package cuts

// patch is a set of switches that grows along the cables of a fractional solution.
type patch struct {
	fractional *fractional
	members    []int32
	within     int64 // the cables between members
	cores      int64 // among the members

	border   []int32 // the switches that have a cable to or from a member; some may be members by now
	pull     []int32 // by switch: those cables together
	isMember []bool
	steps    int
}

func newPatch(b *fractional) patch {
	return patch{fractional: b, pull: make([]int32, len(b.cores)), isMember: make([]bool, len(b.cores))}
}

// restart makes one switch the whole patch.
func (p *patch) restart(v int32) {
	for _, u := range p.border {
		p.pull[u] = 0
	}
	for _, u := range p.members {
		p.isMember[u] = false
	}
	p.border = p.border[:0]
	p.members = p.members[:0]
	p.within = 0
	p.cores = 0
	p.add(v)
}

func (p *patch) add(v int32) {
	p.members = append(p.members, v)
	p.isMember[v] = true
	p.within += int64(p.pull[v])
	p.cores += int64(p.fractional.cores[v])
	for _, n := range p.fractional.neighbours[v] {
		if p.pull[n.other] == 0 {
			p.border = append(p.border, n.other)
		}
		p.pull[n.other] += n.fraction
	}
	p.steps += 4 + len(p.fractional.neighbours[v])
}

// grow adds the switch on the border with the highest score. It reports false if none has any.
func (p *patch) grow(score func(v int32) int64) bool {
	best := int32(0)
	most := int64(0)
	for _, v := range p.border {
		if p.isMember[v] {
			continue
		}
		if m := score(v); m > most {
			best, most = v, m
		}
	}
	p.steps += len(p.border)
	if most > 0 {
		p.add(best)
	}
	return most > 0
}
