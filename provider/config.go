package provider

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/hashicorp/terraform-plugin-framework/diag"

	"terraform-provider-coreplan/internal/crash"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/format"
	"terraform-provider-coreplan/internal/topology/load"
)

// config is the arguments that are not null, by name.
type config map[string]*document.Node

// with is a copy in which an argument has another value, which may be nil.
func (c config) with(name string, value *document.Node) config {
	other := config{}
	maps.Copy(other, c)
	delete(other, name)
	if value != nil {
		named := *value
		named.Key = name
		other[name] = &named
	}
	return other
}

// agrees reports whether some arguments are the same in both.
func (c config) agrees(other config, names []string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return !document.Equal(c[name], other[name]) })
}

func (c config) isKnown() bool {
	for _, value := range c {
		if !value.IsKnown() {
			return false
		}
	}
	return true
}

// assuming is a copy in which each value that is not known yet is as it was before.
func (c config) assuming(before config) config {
	assumed := config{}
	for name, value := range c {
		assumed[name] = new(value.Assuming(before[name]))
	}
	return assumed
}

// validate checks what is known. It leaves warnings to the plan, or each would show twice.
func validate(ctx context.Context, check validator, arguments func() (config, error)) diag.Diagnostics {
	_, err := crash.Guard(func() (*topology.Network, error) {
		c, err := arguments()
		if err != nil {
			return nil, err
		}
		request, e, err := c.prepare(false)
		if err != nil {
			return nil, err
		}
		return check(ctx, request, e)
	})
	if errors.Is(err, load.ErrUnknown) {
		return nil
	}
	return errorDiagnostics(err)
}

// prepare reads the files only if readFiles is set. During validation it is not:
// another resource may be about to write a file, or to replace it.
func (c config) prepare(readFiles bool) (placement.Request, extras, error) {
	e, err := readExtras(func(name string) *document.Node { return c[name] })
	if err != nil {
		return placement.Request{}, e, err
	}
	sources, err := c.sources(readFiles)
	return placement.Request{Sources: sources, Arguments: c.settings()}, e, err
}

func (c config) settings() *document.Node {
	settings := &document.Node{Kind: document.Map}
	for _, setting := range load.Settings() {
		if value := c[setting.Key]; value != nil {
			settings.Items = append(settings.Items, *value)
		}
	}
	return settings
}

func (c config) sources(readFile bool) ([]format.Source, error) {
	inline := argSwitches
	if !c[argSwitches].IsSet() || c[argSwitches].Kind == document.Unknown && c[argLinks] != nil {
		inline = argLinks
	}
	var known []string
	waiting := false
	for _, name := range []string{argFile, argFiles, argText, inline} {
		if c[name].Is(document.Unknown) {
			waiting = true
		} else if c[name].IsSet() && (name != argFiles || c[name].Len() > 0) {
			known = append(known, name)
		}
	}
	switch {
	case len(known) > 1:
		return nil, document.Errorf(c[known[1]].At, "%s is set too, but a topology has one source. Remove one of them.", known[0])
	case len(known) == 0 && !waiting:
		return nil, document.Errorf(document.Place{}, "There is no topology. Set topology_file, topology_files, topology_text, or switches or links.")
	case len(known) == 0:
		return notKnownYet(), nil
	case known[0] == argFile:
		return files([]document.Node{*c[argFile]}, argFile, readFile)
	case known[0] == argFiles:
		return files(c[argFiles].Items, argFiles, readFile)
	case known[0] == argText:
		return []format.Source{{Origin: document.NewOrigin(argText, argText), Text: c[argText].Text}}, nil
	}
	return []format.Source{{Origin: document.NewOrigin(inline, inline), Switches: c[argSwitches], Links: c[argLinks]}}, nil
}

func notKnownYet() []format.Source {
	return []format.Source{load.Unknown(document.NewOrigin("topology", ""))}
}

func files(nodes []document.Node, argument string, read bool) ([]format.Source, error) {
	paths := make([]string, len(nodes))
	for i, node := range nodes {
		paths[i] = node.Text
		read = read && node.IsKnown()
		if strings.Contains(node.Text, "\n") {
			return nil, document.Errorf(node.At, "this is a file's text, not its path. Remove the call of file(), or use topology_text.")
		}
		if !node.IsSet() {
			return nil, document.Errorf(node.At, "this path is empty. Remove it from the list.")
		}
	}
	if !read {
		return notKnownYet(), nil
	}
	return load.ReadFiles(paths, argument, load.ReadFile)
}
