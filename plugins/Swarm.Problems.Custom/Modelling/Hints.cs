using System.Globalization;
using Swarm.Formulas;

namespace Swarm.Problems.Custom.Modelling;

/// <summary>Words the faults of a name that is unknown or misused, with what to write instead.</summary>
internal static class Hints
{
    public static FormulaException UnknownName(NameSyntax name, Worksheet sheet, IEnumerable<string> indices)
    {
        var owner = sheet
            .Names.Select(sheet.Find)
            .FirstOrDefault(symbol => symbol?.Labels?.Contains(name.Name) == true);
        var stem = name.Name.TrimEnd("0123456789".ToCharArray());
        var hint =
            owner is not null ? $" For the value of '{owner.Name}', write \"{name.Name}\" in quotes."
            : stem != name.Name && sheet.Find(stem.TrimEnd('_')) is { Shape.Length: 1 } list
                ? $" Write {list.Name}[{name.Name[stem.Length..]}]."
            : Functions.Suggest(name.Name, sheet.Names.Concat(indices).Append("pi"));
        return new FormulaException(name.Offset, $"Unknown name '{name.Name}'.{hint}");
    }

    public static FormulaException UnknownList(IndexSyntax item, Worksheet sheet)
    {
        var hint =
            Functions.All.ContainsKey(item.Name) || Reduction.Find(item.Name) is not null
                ? $" Call a function with round brackets: {item.Name.ToLowerInvariant()}(…)."
                : Numbered(item.Name, item.Indices, sheet) ?? Spelling.Suggest(item.Name, sheet.Names);
        return new FormulaException(item.Offset, $"Unknown list '{item.Name}'.{hint}");
    }

    public static FormulaException UnknownFunction(CallSyntax call, Worksheet sheet, IEnumerable<string?> indices)
    {
        var name = call.Function;
        var isList = sheet.Find(name) is { Shape.Length: > 0 } || sheet.Tables.ContainsKey(name.Split('.')[0]);
        var isNumber = sheet.Find(name) is not null || indices.Contains(name) || Functions.Constant(name) is not null;
        var hint =
            Numbered(name, call.Arguments, sheet)
            ?? Functions.Suggest(name, [.. Functions.All.Keys, .. Reduction.Names, "size"]);
        return new FormulaException(
            call.Offset,
            isList ? $"'{name}' is not a function. Write an index in square brackets: {name}[…]."
                : isNumber ? $"'{name}' is not a function. Write a product with *."
                : $"Unknown function '{name}'.{hint}"
        );
    }

    public static FormulaException NeedsIndex(int offset, Symbol list) =>
        new(
            offset,
            $"'{list.Name}' is {list.Kind}, but one number is needed here. Write {Indexed(list)}, or sum({list.Name})."
        );

    public static FormulaException WrongIndices(IndexSyntax item, Symbol symbol) =>
        new(
            item.Offset,
            $"'{item.Name}' is {symbol.Kind}, so "
                + (symbol.Shape.Length == 0 ? "it takes no index." : $"write {Indexed(symbol)}.")
        );

    private static string Indexed(Symbol list) =>
        $"{list.Name}[{string.Join(", ", "ijklmn"[..list.Shape.Length].ToCharArray())}]";

    // x(2) or x[2], where the variables are x1, x2, …
    private static string? Numbered(string name, IReadOnlyList<Syntax> indices, Worksheet sheet)
    {
        var digits = indices is [NumberSyntax number] ? number.Value.ToString(CultureInfo.InvariantCulture) : null;
        return digits is not null && sheet.Find(name + digits) is not null ? $" Write {name}{digits}."
            : sheet.Find(name + "1") is not null
                ? $" Write {name}1, {name}2 and so on, or declare one variable {name} with a 'size'."
            : null;
    }
}
