using System.Text.Json;
using Swarm.Hosting.Runs;
using Swarm.Solving.Answers;
using Swarm.Solving.Searching;
using Swarm.Text;

namespace Swarm.Solving.Journals;

/// <summary>
/// Every evaluation of a search, by its number. A search is a function of its seed and its results, so running it again
/// on these brings it back to where it was, whatever the algorithm.
/// </summary>
internal sealed class Journal : IDisposable
{
    public const string FileName = "journal.jsonl";
    public const string AnswerName = "answer.json";
    public const string FrontName = "front.csv";
    public const string PageName = "answer.html";

    private const string Remedy = "Nothing was changed: go back to what it was begun with, or use another folder.";

    private readonly string _folder;
    private readonly Dictionary<long, JournalEntry> _entries = [];
    private readonly List<long> _budgets = [];
    private readonly FileStream? _claim;
    private readonly JsonLinesFile _file;
    private JournalHeader? _header;
    private bool _holdsResult;
    private bool _isDistrusted;

    /// <exception cref="InputException">
    /// The folder cannot be used, another process has it, or the journal is damaged.
    /// </exception>
    public Journal(string folder)
    {
        _folder = folder;
        try
        {
            if (
                Array.Find([AnswerName, FrontName, PageName], name => File.Exists(Path.Combine(folder, name)))
                    is { } found
                && !File.Exists(FilePath)
            )
            {
                throw new InputException(
                    new SourceLocation(folder),
                    $"This folder holds {found} without its journal, which a search would overwrite. Use "
                        + "another folder."
                );
            }

            Directory.CreateDirectory(folder);
            _claim = Claim(Path.Combine(folder, "journal.lock"));
            _file = new JsonLinesFile(FilePath);
            Read();
        }
        catch (Exception error)
        {
            _file?.Dispose();
            _claim?.Dispose();
            if (error is IOException or UnauthorizedAccessException or ArgumentException)
            {
                throw new InputException(
                    new SourceLocation(folder),
                    $"This cannot be the folder of a journal: {error.Message}"
                );
            }

            throw;
        }
    }

    public string FilePath => Path.Combine(_folder, FileName);

    /// <summary>The total budget as it was at first, and after each time that the search was given more.</summary>
    public IReadOnlyList<long> Budgets => _budgets;

    /// <summary>Null if it is new.</summary>
    public JournalHeader? Header => _header;

    /// <summary>
    /// How many first evaluations are taken as they stand, because this release could not retrace them.
    /// </summary>
    public long Settled { get; private set; }

    public IEnumerable<JournalEntry> SettledEntries =>
        _entries.Where(entry => entry.Key <= Settled).OrderBy(entry => entry.Key).Select(entry => entry.Value);

    /// <summary>Some of its evaluations, old and new.</summary>
    public JournalSample Sample { get; } = new();

    /// <summary>How many evaluations it held when it was opened.</summary>
    public int Count => _entries.Count;

    /// <summary>Begins the journal, or checks that it is of this search, and notes a larger budget.</summary>
    public void Begin(JournalHeader search, long budget)
    {
        if (_header is null)
        {
            _file.Append((_header = search).Write);
            _budgets.Add(search.Budget);
        }

        if (string.Join(' ', _header.Differences(search)) is { Length: > 0 } differences)
        {
            throw new InputException(new SourceLocation(FilePath), $"{differences} {Remedy}");
        }

        if (budget < _budgets[^1])
        {
            throw new InputException(
                new SourceLocation(FilePath),
                $"This journal has a budget of {_budgets[^1]}, which can be raised but not lowered to {budget}. "
                    + $"{Remedy}"
            );
        }

        if (budget > _budgets[^1])
        {
            _file.Append(line => line.WriteNumber("budget", budget));
            _budgets.Add(budget);
        }
    }

    /// <summary>The evaluation of that number, counted from 1, or null if it is still to be made.</summary>
    public JournalEntry? Take(long number, ReadOnlySpan<double> x) =>
        !_entries.TryGetValue(number, out var entry) ? null
        : x.SequenceEqual(entry.Point) ? entry
        : _header!.Version != JournalHeader.ThisVersion ? throw new RetraceException()
        : throw new InputException(
            new SourceLocation(FilePath),
            $"Evaluation {number} is of another point than this search asks for, so other code or other starting "
                + $"points made it. {Remedy}"
        );

    /// <summary>Gives up retracing all that it holds.</summary>
    public void Settle()
    {
        Settled = _entries.Keys.Max();
        _file.Append(line => line.WriteNumber("settled", Settled));
    }

    /// <summary>Moves a journal whose values cannot be trusted out of the way, once it is disposed.</summary>
    public void Distrust() => _isDistrusted = true;

    public void Append(long number, JournalEntry entry)
    {
        if (entry.Succeeded)
        {
            _holdsResult = true;
        }

        Sample.Offer(number, entry);
        _file.Append(line =>
        {
            line.WriteNumber("n", number);
            entry.Write(line);
        });
    }

    /// <summary>
    /// Forgets a search in which nothing ever worked, so that the mended problem starts afresh and its failures are not
    /// replayed.
    /// </summary>
    public void ClearIfOnlyFailures()
    {
        if (!_holdsResult)
        {
            _file.Clear();
        }
    }

    public void Save(Answer answer)
    {
        var path = Path.Combine(_folder, AnswerName);
        AtomicFile.WriteText(path, writer => writer.WriteLine(answer.ToJson()));
        if (answer.Result.Front.Count > 0)
        {
            AtomicFile.WriteText(Path.Combine(_folder, FrontName), writer => FrontTable.Write(answer, writer));
        }
    }

    public void Dispose()
    {
        _file.Dispose();
        if (_isDistrusted && File.Exists(FilePath))
        {
            var names = Enumerable
                .Range(1, int.MaxValue)
                .Select(k => Path.Combine(_folder, FormattableString.Invariant($"journal.untrusted-{k}.jsonl")));
            File.Move(FilePath, names.First(name => !File.Exists(name)));
            File.Create(FilePath).Dispose();
        }

        _claim?.Dispose();
    }

    // The system lets go of the lock when its process ends, however it ends. The journal itself stays open to readers.
    private FileStream Claim(string path)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new InputException(
                new SourceLocation(_folder),
                "Another search is using this folder. Wait for it, or use another folder."
            );
        }
    }

    private void Read()
    {
        if (!_file.BeginsLike(JournalHeader.Opening))
        {
            throw new InputException(
                new SourceLocation(FilePath),
                "This is not a journal of Swarm's. Nothing was changed: use another folder."
            );
        }

        var number = 1;
        try
        {
            foreach (var line in _file.ReadLines())
            {
                using var json = JsonDocument.Parse(line);
                Accept(json.RootElement);
                number++;
            }
        }
        catch (Exception error)
            when (error is JsonException or FormatException or KeyNotFoundException or InvalidOperationException)
        {
            throw new InputException(
                new SourceLocation(FilePath, number),
                "This line is damaged, or of a later release of Swarm. Nothing was changed. Remove a damaged line, "
                    + "and its evaluation is made again."
            );
        }
    }

    private void Accept(JsonElement line)
    {
        _header ??= JournalHeader.Read(line);
        if (line.TryGetProperty("budget", out var given))
        {
            var budget = given.GetInt64();
            _budgets.Add(
                budget > _budgets.LastOrDefault() && budget <= RunRequest.MaxBudget
                    ? budget
                    : throw new FormatException()
            );
        }
        else if (line.TryGetProperty("settled", out var settled))
        {
            Settled = settled.GetInt64();
        }
        else
        {
            var number = line.GetProperty("n").GetInt64();
            var entry = _entries[number] = JournalEntry.Read(line);
            Sample.Offer(number, entry);
            _holdsResult |= entry.Succeeded;
        }
    }
}

/// <summary>
/// A correction since the release that began a journal makes the search ask for other points than it holds.
/// </summary>
internal sealed class RetraceException : Exception;
