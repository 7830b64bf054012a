package atlas

import (
	"cmp"
	"fmt"
	"html"
	"slices"

	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render/scene"
	"terraform-provider-coreplan/internal/topology"
)

// laneCourses has where each segment runs, in its own direction. It stops short of both ends of its link.
func (s *sheet) laneCourses() []course {
	courses := make([]course, len(s.segments.All))
	for link, lanes := range s.lanes {
		width, squeeze := s.widthOf(link)
		middle := s.courses[link].trimmed(s.bend + width/2)
		edge := -width / 2
		for _, i := range lanes {
			segment := s.segments.All[i]
			lane := float64(s.laneWidth(segment.Use) * squeeze)
			courses[i] = middle.shifted(edge + lane/2)
			if sideOf(segment) < 0 {
				courses[i] = courses[i].reversed()
			}
			edge += lane
		}
	}
	return courses
}

// drawCables draws each group as one path. The longest cable comes first, and each other one ends where it joins an earlier one.
func (s *sheet) drawCables() {
	all := s.segments.All
	firsts := slices.Concat(s.segments.OfRuns, s.segments.OfTrunks)
	slices.SortStableFunc(firsts, func(i, j int32) int {
		return cmp.Or(compareGroups(all[i].Group, all[j].Group), cmp.Compare(all[j].Left, all[i].Left))
	})
	lanes := s.laneCourses()
	isDrawn := make([]bool, len(all))
	for len(firsts) > 0 {
		group := all[firsts[0]].Group
		var cables, arrows path
		for ; len(firsts) > 0 && all[firsts[0]].Group == group; firsts = firsts[1:] {
			i := firsts[0]
			cables.moveTo(s.spots[all[i].From])
			for ; i != topology.None && !isDrawn[i]; i = all[i].Next {
				isDrawn[i] = true
				cables.follow(lanes[i])
				s.addArrow(&arrows, lanes[i][0], slices.Index(s.lanes[s.segments.All[i].Link], i))
			}
			if i == topology.None {
				cables.lineTo(s.spots[group.End])
			} else {
				cables.lineTo(lanes[i][0][0])
			}
		}
		s.drawGroup(group, &cables, &arrows)
	}
}

// addArrow points along a lane that is long enough. Those of lanes side by side are staggered.
func (s *sheet) addArrow(arrows *path, lane line, number int) {
	const (
		shortest = 30
		stagger  = 9
	)
	if !s.arrows || lane.length() < shortest {
		return
	}
	rest := lane.after(lane.length()/2 + float64((number%3-1)*stagger))
	ahead := rest.heading().times(4.5)
	aside := rest.heading().right().times(3.8)
	back := rest[0].minus(ahead)
	arrows.draw(course{{rest[0].plus(ahead), back.plus(aside), back.minus(aside)}})
}

var groupTitles = [...]string{named.AsTrunk: "Trunks to ", named.AsPrimary: "Cables to ", named.AsBackup: "Backup cables to "}

func (s *sheet) drawGroup(group named.Group, cables, arrows *path) {
	colour := ""
	fill := `class="ink"`
	if group.Use != named.AsTrunk {
		colour = scene.Darker(s.FillOf(s.Service[group.End].Core))
		fill = `fill="` + colour + `"`
	}
	elements := s.stroke(group.Use, colour, cables.String())
	if len(arrows.data) > 0 {
		elements += fmt.Sprintf(`<path %s d="%s"/>`, fill, arrows)
	}
	s.write(`<g><title>%s%s</title>%s</g>`, groupTitles[group.Use], html.EscapeString(s.nameOf(group.End)), elements)
}

// stroke draws a primary cable whole, a backup dashed, and a trunk as a double line with no colour.
func (p pen) stroke(use named.Use, colour, data string) string {
	if use == named.AsTrunk {
		return fmt.Sprintf(`<path class="trunk" stroke-width="%.1f" d="%s"/><path class="hollow" stroke-width="%.1f" d="%[2]s"/>`, 2*p.line, data, 0.8*p.line)
	}
	dashes := ""
	if use == named.AsBackup {
		dashes = fmt.Sprintf(` stroke-dasharray="%.1f %.1f"`, 2.6*p.line, 1.6*p.line)
	}
	return fmt.Sprintf(`<path class="%s" fill="none" stroke="%s" stroke-width="%.1f"%s d="%s"/>`, use, colour, p.line, dashes, data)
}

// traces has the whole routes from each switch, which light up under the pointer. It has none if they are too long together.
func (s *sheet) traces() map[int32]*path {
	const mostCorners = 200_000
	traces := map[int32]*path{}
	corners := 0
	for _, first := range slices.Concat(s.segments.OfRuns, s.segments.OfTrunks) {
		from := s.segments.All[first].From
		trace := cmp.Or(traces[from], new(path))
		trace.moveTo(s.spots[from])
		for i := range s.segments.From(first) {
			c := s.courses[s.segments.All[i].Link]
			if sideOf(s.segments.All[i]) < 0 {
				c = c.reversed()
			}
			trace.follow(c)
			corners += len(c[0]) - 1
		}
		if corners > mostCorners {
			return nil
		}
		traces[from] = trace
	}
	return traces
}
