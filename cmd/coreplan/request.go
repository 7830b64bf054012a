package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/topology/format"
	"terraform-provider-coreplan/internal/topology/load"
)

// withTopology makes command read a topology and its settings, work on them, and show the result.
func withTopology[T any](command *cobra.Command, work func(context.Context, placement.Request) (T, error), show func(io.Writer, T) error) *cobra.Command {
	settings := addSettingFlags(command.Flags())
	command.Long = command.Short + ".\n\nEach FILE is a path; \"-\" or nothing is standard input. Several make one topology, such as a sheet of switches and\n" +
		"a sheet of links. A flag wins over the same setting in a file. The fields of a switch, such as ports, go in --defaults."
	command.RunE = func(command *cobra.Command, args []string) error {
		arguments, err := settings.arguments()
		if err != nil {
			return err
		}
		messages := &messages{out: command.ErrOrStderr(), terminal: isTerminal(command.ErrOrStderr())}
		sources, err := readSources(args, command.InOrStdin(), messages)
		if err != nil {
			return failure{err}
		}
		result, err := work(command.Context(), placement.Request{
			Sources:   sources,
			Arguments: arguments,
			Warn:      messages.warn,
			Progress:  messages.progress,
		})
		messages.clearProgress()
		if err == nil {
			err = show(command.OutOrStdout(), result)
		}
		if err != nil {
			return failure{err}
		}
		return nil
	}
	return command
}

const stdinName = "<stdin>"

func readSources(args []string, stdin io.Reader, messages *messages) ([]format.Source, error) {
	paths := slices.Clone(args)
	if len(paths) == 0 {
		paths = []string{stdinName}
	} else if i := slices.Index(paths, "-"); i >= 0 {
		paths[i] = stdinName
	}
	return load.ReadFiles(paths, "", func(path string, origin *document.Origin) (format.Source, error) {
		if path != stdinName {
			return load.ReadFile(path, origin)
		}
		if isTerminal(stdin) {
			fmt.Fprintln(messages.out, "Reading the topology from standard input. End it with Ctrl-D, or name a file.")
		}
		return load.Read(stdin, origin)
	})
}

func isTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// messages is standard error. On a terminal, progress takes one line that is written over.
type messages struct {
	out      io.Writer
	terminal bool
	shown    int // the length of the progress line
}

func (m *messages) progress(status string) {
	if m.terminal {
		fmt.Fprintf(m.out, "\r%-*s", m.shown, status)
		m.shown = max(m.shown, len(status))
	}
}

func (m *messages) clearProgress() {
	if m.shown > 0 {
		fmt.Fprintf(m.out, "\r%*s\r", m.shown, "")
		m.shown = 0
	}
}

func (m *messages) warn(warning document.Warning) {
	m.clearProgress()
	warning.Message = document.Say("warning: %s", warning.Message)
	fmt.Fprintln(m.out, warning.Phrase().AsFlags)
}
