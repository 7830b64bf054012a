package atlas

import (
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/failure"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render/scene"
	"terraform-provider-coreplan/internal/topology"
)

const sampleFill = "#C9D1D9"

var (
	sampleCentre = vec{scene.SampleWidth / 2, scene.SampleHeight / 2}
	sampleLine   = fmt.Sprintf("M2 %dH%d", scene.SampleHeight/2, scene.SampleWidth-2)
)

// key explains what the map has in it.
func (s *sheet) key() (key scene.Key) {
	s.explainMarkers(&key)
	s.explainLines(&key)
	key.AddIf(s.isFanned, "", "Switches at one place are drawn side by side.")
	key.AddIf(s.unnamed > 0, "", "Point at a switch for its name.")
	return key
}

func (s *sheet) explainMarkers(key *scene.Key) {
	add := func(sample marker, text string, isLike func(marker) bool) {
		sample.fill = sampleFill
		key.AddIf(slices.ContainsFunc(s.markers, isLike), sample.elements(""), text)
	}
	tellsNew := s.HasOldCores || s.Plan.Network.Built != nil
	passiveFill := s.FillOf(scene.None)
	dot := square(sampleCentre, fine.dot)
	small := square(sampleCentre, 3)
	core := marker{shape: hexagon, box: square(sampleCentre, broad.core), isNew: !tellsNew}
	if s.letters {
		core.letters = "A"
	}
	add(core, "core", func(m marker) bool { return m.shape == hexagon })
	add(newPill(sampleCentre, "A"), "switch on core A", func(m marker) bool { return m.shape == pill && !m.isDual })
	add(newPill(sampleCentre, "A/B"), "with a backup to B", func(m marker) bool { return m.shape == pill && m.isDual })
	add(marker{box: dot}, "switch", func(m marker) bool { return m.shape == circle && m.fill != passiveFill })
	add(marker{shape: diamond, box: dot.Inset(-1)}, "switch with a backup", func(m marker) bool { return m.shape == diamond })
	add(marker{box: dot, isGateway: true}, "gateway", func(m marker) bool { return m.isGateway })
	add(marker{box: dot.Inset(-2), isNew: true}, "new core, or new cable", func(m marker) bool { return m.isNew && tellsNew })
	add(marker{box: small}, "passive point", func(m marker) bool { return m.fill == passiveFill && !m.isEstimated })
	add(marker{box: small, isEstimated: true}, "passive point with no valid coordinates, placed by its links", func(m marker) bool { return m.isEstimated })
}

func (s *sheet) explainLines(key *scene.Key) {
	for _, use := range [...]named.Use{named.AsPrimary, named.AsBackup, named.AsTrunk} {
		isUsed := slices.ContainsFunc(s.segments.All, func(segment named.Segment) bool { return segment.Use == use })
		key.AddIf(isUsed, broad.stroke(use, "#7d8791", sampleLine), useWords[use])
	}
	band := func(class string, width float64) string {
		return fmt.Sprintf(`<path class="%s" stroke-width="%.1f" d="%s"/>`, class, width, sampleLine)
	}
	verged := func(verge string) string {
		return fmt.Sprintf(`<path %s stroke-width="11" d="M6 %dH%d"/>`, verge, scene.SampleHeight/2, scene.SampleWidth-6) + band("duct", 5)
	}
	n := s.Plan.Network
	isIdle := func(lanes []int32) bool { return len(lanes) == 0 }
	isCritical := func(loss failure.Loss) bool { return loss.Critical > 0 }
	critical := band("critical", 11) + band("tint", 8)
	if s.letters {
		critical += alarm(sampleCentre)
	}
	key.AddIf(slices.ContainsFunc(s.lanes[:len(n.LinksUpTo(topology.Loop))], isIdle), band("idle", 1.1), "link that carries nothing")
	paid := "link that is paid for"
	if n.Shared != nil {
		paid = "link that is dug or leased"
	}
	key.AddIf(len(s.Paid) > 0, verged(paidVerge), paid+"; point at it for its length and price")
	key.AddIf(len(s.Pulls) > 0, verged(pullVerge), "link that only gets a new shared cable; point at it for its size")
	key.AddIf(len(s.Overfull) > 0, verged(overfullVerge), "link with more cables than free ways")
	key.AddIf(n.Drops() > 0, band("drop", 8), "drop: a straight link that is not in the drawing")
	key.AddIf(len(n.LinksOf(topology.Dropped)) > 0, band("cut", 1.1), "link that shortest_path dropped")
	key.AddIf(slices.ContainsFunc(s.losses, isCritical), critical, "a cut here takes down a switch with two uplinks")
}

var useWords = [...]string{named.AsTrunk: "trunks to a gateway", named.AsPrimary: "cables to a core", named.AsBackup: "backup cables"}
