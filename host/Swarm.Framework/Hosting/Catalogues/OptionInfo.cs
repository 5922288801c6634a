using System.Collections.Concurrent;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Swarm.Hosting.Catalogues;

/// <summary>One option as declared: the single source of its validation, its help text and its schema.</summary>
internal sealed class OptionInfo(PropertyInfo property, OptionAttribute declaration)
{
    private static readonly ConcurrentDictionary<Type, OptionInfo[]> Known = new();

    public string Name { get; } = Kebab(property.Name);

    public PropertyInfo Property { get; } = property;

    public OptionAttribute Declaration { get; } = declaration;

    /// <summary>The type as declared, which says how the value is built.</summary>
    public Type BuiltType { get; } = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;

    /// <summary>
    /// The type that says how the value is written: a factory as its product, and a schedule as any control.
    /// </summary>
    public Type Type => field ??= AsWritten(BuiltType);

    public bool Required => Declaration.Default is null && Property.IsDefined(typeof(RequiredMemberAttribute));

    /// <summary>
    /// What the property holds when the user says nothing, unless the declaration gives a default as YAML.
    /// </summary>
    public object? Initial => Property.GetValue(NewRecord(Property.ReflectedType!));

    /// <summary>The default as the user would write it, or null if there is none.</summary>
    public string? DefaultText => Declaration.Default ?? (Required ? null : Format(Initial));

    /// <summary>The valid range in words, or null if any value will do.</summary>
    public string? RangeText =>
        (double.IsFinite(Declaration.Min), double.IsFinite(Declaration.Max)) switch
        {
            (true, true) => $"from {Format(Declaration.Min)} to {Format(Declaration.Max)}",
            (true, false) => $"at least {Format(Declaration.Min)}",
            (false, true) => $"at most {Format(Declaration.Max)}",
            _ => null,
        };

    public string TypeText => Describe(ProductOf(BuiltType) ?? BuiltType);

    /// <summary>The T of a <c>Func&lt;RunContext, T&gt;</c>; null for any other type.</summary>
    public static Type? ProductOf(Type type) => SecondArgument(type, typeof(Func<,>), typeof(RunContext));

    /// <summary>The T of an <c>IReadOnlyDictionary&lt;string, T&gt;</c>; null for any other type.</summary>
    public static Type? ValuesOf(Type type) => SecondArgument(type, typeof(IReadOnlyDictionary<,>), typeof(string));

    /// <summary>
    /// The options of a record, in the order of their declaration; none if the type is no options record.
    /// </summary>
    public static IReadOnlyList<OptionInfo> Of(Type record) =>
        Known.GetOrAdd(
            record,
            type =>
                [
                    .. type.GetProperties()
                        .Where(property => property.IsDefined(typeof(OptionAttribute)))
                        .OrderBy(property => property.DeclaringType == type)
                        .ThenBy(property => property.MetadataToken)
                        .Select(property => new OptionInfo(property, property.GetCustomAttribute<OptionAttribute>()!)),
                ]
        );

    /// <exception cref="InputException">The record's own code throws.</exception>
    public static object NewRecord(Type record)
    {
        try
        {
            return Activator.CreateInstance(record, nonPublic: true)!;
        }
        catch (Exception error) when (error is TargetInvocationException or MissingMethodException)
        {
            var cause = error.GetBaseException();
            var message =
                $"The options {record.FullName} of the plugin {record.Assembly.GetName().Name} could not be built: "
                + cause.Message;
            throw new InputException([new InputFault(null, message) { Crash = cause }]);
        }
    }

    public static string Kebab(string name) => JsonNamingPolicy.KebabCaseLower.ConvertName(name);

    public static string? Format(object? value) =>
        value switch
        {
            bool flag => flag ? "true" : "false",
            Enum choice => Kebab(choice.ToString()),
            IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
            string text => text,
            Array { Length: > 0 } items => $"[{string.Join(", ", items.Cast<object>().Select(Format))}]",
            _ => null,
        };

    private static string Describe(Type type) =>
        type switch
        {
            { IsArray: true } => "list of " + Describe(type.GetElementType()!),
            { IsEnum: true } => string.Join(" | ", Enum.GetNames(type).Select(Kebab)),
            _ when type == typeof(double) => "number",
            _ when type == typeof(int) || type == typeof(long) => "whole number",
            _ when type == typeof(bool) => "true | false",
            _ when type == typeof(string) => "text",
            _ when type == typeof(Points) => "layer",
            _ when type == typeof(FileInfo) => "file",
            _ when type == typeof(Setting) => "any",
            _ when type == typeof(InnerAlgorithm) => "algorithm",
            _ => Role.Of(type)?.Name ?? "mapping",
        };

    private static Type? SecondArgument(Type type, Type definition, Type first) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == definition && type.GenericTypeArguments[0] == first
            ? type.GenericTypeArguments[1]
            : null;

    private static Type AsWritten(Type type) =>
        type switch
        {
            { IsArray: true } => AsWritten(type.GetElementType()!).MakeArrayType(),
            _ when ProductOf(type) is { } product => AsWritten(product),
            _ when type == typeof(Schedule) => typeof(Control),
            _ when type == typeof(InnerAlgorithm) || ValuesOf(type) is not null => typeof(Setting),
            _ => type,
        };
}
