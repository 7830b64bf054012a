package caveats

import (
	"fmt"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/warning"
)

func warnOfMovedPorts(p *named.Plan, report *document.Report) {
	if p.Network.Built == nil {
		return
	}
	var moves document.Cases
	for _, run := range p.Runs {
		if was, hadOne := p.BuiltPort(run); hadOne && was.Number != run.Port {
			member, core := p.Names(run)
			moves.Add(fmt.Sprintf("%s at %s (from port %d to %d)", document.Quote(member), document.Quote(core), was.Number, run.Port), was.At)
		}
	}
	if moves.Items != nil {
		report.Warnf(warning.MovedPort, moves.First, "these built cables have a port number above their core's ports, and are moved: %s. If the core does have such a port, raise its ports.", document.Enumerate(moves.Items))
	}
}
