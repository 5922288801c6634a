using Swarm.Results;
using Swarm.Store;

namespace Swarm.Experiments.Sharding;

/// <summary>Joins stores of one experiment. Their order does not matter, nor does merging one twice.</summary>
internal sealed class StoreMerger
{
    private const string Remedy = "Nothing was merged. Leave out the stores that do not belong.";

    private readonly bool _acceptRebuiltPlugins;
    private readonly CancellationToken _cancellation;
    private readonly StoredPlan _plan;

    /// <summary>
    /// Checks that the stores, and any that is already in the output folder, are of one experiment. It writes nothing.
    /// </summary>
    /// <param name="inputs">Folders that each hold a store, or hold folders that do.</param>
    /// <param name="output">The folder of the merged store.</param>
    /// <param name="acceptRebuiltPlugins">Whether different builds of a plugin may have made them.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="InputException">They are not, or one cannot be read.</exception>
    public StoreMerger(
        IEnumerable<string> inputs,
        string output,
        bool acceptRebuiltPlugins,
        CancellationToken cancellation = default
    )
    {
        (_acceptRebuiltPlugins, _cancellation) = (acceptRebuiltPlugins, cancellation);
        Folders = [.. inputs.SelectMany(StoresIn).DistinctBy(Identity).OrderBy(Identity, StringComparer.Ordinal)];
        if (Folders.FirstOrDefault(folder => Identity(folder) == Identity(output)) is { } both)
        {
            throw new InputException(
                new SourceLocation(both),
                "This is both an input and --out, and merging never changes an input. --out keeps the runs that it "
                    + "has, so name it only there."
            );
        }

        _plan =
            CommonPlan([output, .. Folders])
            ?? throw new InputException("None of these stores holds an experiment yet.");
    }

    /// <summary>The folders of the stores to be merged.</summary>
    public IReadOnlyList<string> Folders { get; }

    /// <summary>The folders directly below one that hold a store.</summary>
    public static IEnumerable<string> StoresBelow(string folder) =>
        Directory.Exists(folder)
            ? Directory.GetDirectories(folder).Where(HoldsStore).Order(StringComparer.Ordinal)
            : [];

    /// <summary>Copies all runs or none, and returns how many were new.</summary>
    /// <exception cref="InputException">Two stores hold different results for one run, or one is damaged.</exception>
    public long MergeInto(StoreWriter target)
    {
        var added = 0L;
        target.Database.InTransaction(() =>
        {
            target.Adopt(_plan, _acceptRebuiltPlugins);
            added = Folders.Sum(folder => target.Import(folder, _acceptRebuiltPlugins, _cancellation));
        });
        return added;
    }

    private static bool HoldsStore(string folder) => File.Exists(ResultStore.PathIn(folder));

    private static string Identity(string folder) =>
        Path.TrimEndingDirectorySeparator(
            (
                Directory.Exists(folder)
                    ? Directory
                        .ResolveLinkTarget(
                            Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)),
                            returnFinalTarget: true
                        )
                        ?.FullName
                    : null
            ) ?? Path.GetFullPath(folder)
        );

    private static List<string> StoresIn(string input) =>
        HoldsStore(input) ? [input]
        : StoresBelow(input).Concat(StoresBelow(Path.Combine(input, ResultStore.ShardsFolder))).ToList()
            is { Count: > 0 } found
            ? found
        : throw ResultStore.NoResults(input);

    /// <summary>
    /// The experiment may have grown between one shard and the next. The result is its largest form, which must know
    /// all the others' cells.
    /// </summary>
    private StoredPlan? CommonPlan(IEnumerable<string> folders)
    {
        var (forms, cells) = (new List<(string Folder, StoredPlan Plan)>(), new Dictionary<CellKey, StoredCell>());
        foreach (var folder in folders)
        {
            using var store = ResultStore.TryOpen(folder, _cancellation);
            // Imported runs are no part of the experiment, and are merged whatever it is.
            if (store?.Plan.Cells.Where(cell => !cell.Info.IsImported).ToList() is not [_, ..] own)
            {
                continue;
            }

            var plan = store.Plan with { Cells = own };

            var (firstFolder, first) = forms.FirstOrDefault((folder, plan));
            if (plan.Name != first.Name)
            {
                throw new InputException(
                    new SourceLocation(store.Path),
                    $"This is a different experiment, '{plan.Name}', from '{first.Name}' in {firstFolder}. {Remedy}"
                );
            }

            var changes = new Changes(_acceptRebuiltPlugins);
            foreach (var cell in plan.Cells.Where(cell => cell.IsListed || cell.HasRuns))
            {
                var known = cells.GetValueOrDefault(cell.Key, cell);
                changes.Compare(known, cell);
                cells[cell.Key] = known with { Plugins = [.. known.Plugins.Union(cell.Plugins)] };
            }

            changes.ThrowIfAny(store.Path, $"This is a different experiment from that in {firstFolder}", Remedy);
            if (
                !forms.Any(form =>
                    form.Plan.Source == plan.Source
                    && form.Plan.Cells.Select(cell => cell.Key).SequenceEqual(plan.Cells.Select(cell => cell.Key))
                )
            )
            {
                forms.Add((folder, plan));
            }
        }

        return forms.Count == 0 ? null : Largest(forms);
    }

    private static StoredPlan Largest(List<(string Folder, StoredPlan Plan)> forms)
    {
        var listed = forms
            .SelectMany(form => form.Plan.Listed.Select(cell => (cell.Key, form.Folder)))
            .DistinctBy(cell => cell.Key)
            .ToList();
        var (folder, plan, unknown) = forms
            .Select(form =>
                (
                    form.Folder,
                    form.Plan,
                    Unknown: listed.ExceptBy(form.Plan.Cells.Select(cell => cell.Key), cell => cell.Key).ToList()
                )
            )
            .OrderBy(form => form.Unknown.Count)
            .ThenByDescending(form => form.Plan.RunCount)
            .ThenBy(form => form.Plan.Source, StringComparer.Ordinal)
            .First();
        return unknown is [var stray, ..]
            ? throw new InputException(
                new SourceLocation(stray.Folder),
                $"This is a different experiment from that in {folder}: each lists what the other does not, such "
                    + $"as {stray.Key}. {Remedy}"
            )
            : plan;
    }
}
