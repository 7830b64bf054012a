// Package page writes a plan as one HTML page for a design review. It needs no network and no script.
//
// Each section is a function from its own inputs to plain text, which the template escapes.
// Only the pictures come as markup, and they escape their own names.
package page

import (
	_ "embed"
	"html/template"
	"strings"
	"sync"

	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/render/scene"
)

var (
	//go:embed page.html.tmpl
	layout string

	//go:embed page.css
	style string

	parsed = sync.OnceValue(func() *template.Template { return template.Must(template.New("page").Parse(layout)) })
)

// page is what the template shows.
type page struct {
	Style    template.CSS
	Summary  summary
	Rules    []rule
	Figure   figure
	Bill     bill
	Links    links
	Works    worksheet
	Cores    table
	Failures failures
	Changes  section
	Others   section
	Warnings warnings
	Schedule section
}

// HTML is the whole page.
func HTML(plan *named.Plan) string {
	money := render.MoneyOf(plan)
	segments := plan.Segments()
	losses := plan.Failures()
	p := page{
		Style:    template.CSS(style + scene.Style),
		Summary:  summaryOf(plan, money),
		Rules:    rulesOf(plan, money),
		Figure:   figureOf(plan, segments, losses),
		Bill:     billOf(plan, money),
		Links:    linksOf(plan),
		Works:    worksOf(plan, money),
		Failures: failuresOf(plan, losses),
		Changes:  changesOf(plan),
		Others:   alternativesOf(plan, money),
		Warnings: warningsOf(plan.Warnings),
		Schedule: scheduleOf(plan, money, segments),
	}
	p.Cores = coresOf(plan, p.Figure)
	var out strings.Builder
	_ = parsed().Execute(&out, &p) // a builder takes all that is written to it, and the tests run each part of the template
	return out.String()
}
