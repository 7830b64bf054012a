package workbook

import (
	"path"
	"strings"
)

const mostRelations = 100_000

// relation leads from one part to another.
type relation struct{ id, kind, target string }

type relations []relation

func (rs relations) first(kind string) (target string) {
	for _, r := range rs {
		if r.kind == kind {
			return r.target
		}
	}
	return ""
}

func (rs relations) withID(id string) relation {
	for _, r := range rs {
		if r.id == id {
			return r
		}
	}
	return relation{}
}

// relationsPart is where the relations of a part are, or for "" those of the whole archive.
func relationsPart(of string) string {
	folder, name := path.Split(of)
	return folder + "_rels/" + name + ".rels"
}

// relations leaves out those that lead out of the archive.
func (ps parts) relations(of string) (relations, error) {
	var found relations
	p := ps.open(relationsPart(of))
	for r := range p.children {
		target := r.attribute("Target")
		if !strings.HasPrefix(target, "/") {
			target = path.Join(path.Dir(of), target)
		}
		if r.attribute("TargetMode") != "External" {
			found = append(found, relation{r.attribute("Id"), path.Base(r.attribute("Type")), target})
		}
		if len(found) > mostRelations {
			return nil, damaged(ps.origin.Place(), "it lists more parts than a workbook has")
		}
	}
	return found, p.err
}
