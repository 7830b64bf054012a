package provider

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/hashicorp/terraform-plugin-go/tftypes"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/load"
	"terraform-provider-coreplan/internal/warning"
)

// Terraform plans again at apply, with the same prior state and no word from the first plan, and refuses results that
// differ. So a revision depends on nothing but the last one, the arguments and the files' content.

// The arguments that are no input: to change one is no edit of the network.
var (
	argBuiltPlan  = field.BuiltPlan.String()
	argStrict     = field.Strict.String()
	viewArguments = []string{argDiagramFormat, argExplain, argSchedule, argFailures, argWorks, argAsBuilt, argStrict, field.IgnoreWarnings.String()}
)

// revision is the resource after an apply.
type revision struct {
	arguments config
	results   object
	memory    memory
}

// revise gives the revision that follows the last, which is nil on creation. Its error may be load.ErrUnknown.
func revise(ctx context.Context, arguments config, last *revision, warnings *document.Warnings) (revision, error) {
	request, e, err := arguments.prepare(true)
	if err != nil {
		return revision{}, err
	}
	p := planner{arguments: arguments, request: request, extras: e}
	next, err := p.follow(ctx, last)
	*warnings = p.warnings
	if given := arguments[argBuiltPlan]; last != nil && given.IsSet() && given.IsKnown() && !document.Equal(given, last.arguments[argBuiltPlan]) {
		m := last.memory
		if err == nil {
			m = next.memory
		}
		m.warn(warnings, warning.UnreadBuiltPlan, given.At, "this has changed, but is read only when the resource is created. Edits are planned on what the state remembers. "+
			"To forget that and start from built_plan, apply with -replace and the resource's address; or, if this plan fails, run terraform state rm on it first. Otherwise, remove the argument.")
	}
	return next, err
}

// planner plans one configuration on some built plan.
type planner struct {
	arguments config
	request   placement.Request
	extras    extras
	warnings  document.Warnings // of its latest plan
}

// input is the arguments whose change is an edit.
func (p *planner) input() config {
	input := p.arguments.with(argBuiltPlan, nil)
	maps.DeleteFunc(input, func(name string, _ *document.Node) bool { return slices.Contains(viewArguments, name) })
	return input
}

func (p *planner) follow(ctx context.Context, last *revision) (revision, error) {
	if last == nil {
		return p.edit(ctx, p.arguments[argBuiltPlan])
	}
	if inputDigest(p.input().assuming(last.arguments), p.request.Sources) != last.memory.Input {
		return p.edit(ctx, builtPlan(last.memory.Built))
	}
	kept, err := p.keep(ctx, *last)
	if err != nil || p.input().isKnown() {
		return kept, err
	}
	// Whether this is an edit depends on a value that is not known yet, so only what holds either way is known.
	edited, err := p.edit(ctx, builtPlan(last.memory.Built))
	for name, value := range edited.results {
		if !value.Equal(kept.results[name]) {
			edited.results[name] = unknown(value.Type())
		}
	}
	return edited, err
}

// keep has the plan of the last edit. To show it in another way, it has to make that plan again.
func (p *planner) keep(ctx context.Context, last revision) (revision, error) {
	if p.arguments.agrees(last.arguments, viewArguments) {
		return last, nil
	}
	again, err := p.edit(ctx, builtPlan(last.memory.Before))
	if err == nil && again.hasPlanOf(last) {
		again.results[resultInputSHA256] = last.results[resultInputSHA256]
		return again, nil
	}
	if err != nil && (errors.Is(err, load.ErrUnknown) || p.canRemake(ctx, last)) {
		return revision{}, err
	}
	edited, err := p.edit(ctx, builtPlan(last.memory.Built))
	if err != nil {
		return revision{}, err
	}
	sum, err := as[string](last.results[resultInputSHA256])
	edited.results[resultInputSHA256] = tftypes.NewValue(tftypes.String, nextDigest(sum))
	return edited, err
}

// canRemake reports whether this release makes the last edit's plan, if it is asked for nothing more.
func (p *planner) canRemake(ctx context.Context, last revision) bool {
	lenient := &document.Node{Kind: document.Scalar, Text: "false"}
	plain := planner{arguments: p.arguments.with(argStrict, lenient), request: p.request}
	again, err := plain.edit(ctx, builtPlan(last.memory.Before))
	return err == nil && again.hasPlanOf(last)
}

func (r revision) hasPlanOf(other revision) bool {
	const cost = "total_cost"
	return r.memory.Built == other.memory.Built && r.results[cost].Equal(other.results[cost])
}

// edit plans on a built plan, which may be nil.
func (p *planner) edit(ctx context.Context, built *document.Node) (revision, error) {
	p.warnings = nil
	request := listening(ctx, p.request, &p.warnings)
	request.Arguments = p.arguments.with(argBuiltPlan, built).settings()
	plan, err := p.extras.solve(ctx, request)
	if err != nil {
		return revision{}, err
	}
	results, err := p.extras.results(ctx, plan)
	if err != nil {
		return revision{}, err
	}
	m := memory{Version: stateVersion, Input: inputDigest(p.input(), p.request.Sources), Ignored: plan.Policy.Ignored}
	m.Built, err = render.AsBuilt(plan)
	if err != nil {
		return revision{}, err
	}
	m.Before, err = builtText(built)
	results[resultInputSHA256] = tftypes.NewValue(tftypes.String, m.Input)
	if !p.input().isKnown() {
		results[resultInputSHA256] = unknown(tftypes.String)
		doubtWarnings(results)
	}
	return revision{arguments: p.arguments, results: results, memory: m}, err
}
