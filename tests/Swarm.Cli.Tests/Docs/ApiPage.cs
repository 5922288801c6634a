using System.Reflection;
using System.Runtime.CompilerServices;
using Namotion.Reflection;
using static Swarm.Cli.Tests.Docs.Markdown;

namespace Swarm.Cli.Tests.Docs;

/// <summary>The public types of some assemblies, with the summaries of their XML docs.</summary>
internal static class ApiPage
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;

    private static readonly Dictionary<Type, string> Keywords = new()
    {
        [typeof(void)] = "void",
        [typeof(bool)] = "bool",
        [typeof(int)] = "int",
        [typeof(long)] = "long",
        [typeof(ulong)] = "ulong",
        [typeof(double)] = "double",
        [typeof(string)] = "string",
        [typeof(object)] = "object",
    };

    public static IEnumerable<string> Of(params Assembly[] assemblies) =>
        assemblies
            .SelectMany(assembly => assembly.GetExportedTypes())
            .GroupBy(type => type.Namespace)
            .OrderBy(space => space.Key != "Swarm.Sdk")
            .ThenBy(space => space.Key, StringComparer.Ordinal)
            .SelectMany(space =>
                space.OrderBy(Name, StringComparer.Ordinal).SelectMany(Section).Prepend($"\n## {space.Key}")
            );

    private static IEnumerable<string> Section(Type type)
    {
        var members = type.GetMembers(Declared)
            .Where(member => IsVisible(member) && !member.IsDefined(typeof(CompilerGeneratedAttribute)))
            .Select(member => (member.Name, Signature: Signature(member), Summary: member.GetXmlDocsSummary()))
            .Where(member => member.Summary.Length > 0)
            .OrderBy(member => member.Name, StringComparer.Ordinal)
            .ThenBy(member => member.Signature, StringComparer.Ordinal);
        var parent = type is { IsClass: true, BaseType.Namespace: not "System" } ? $" : {Name(type.BaseType)}" : "";
        return
        [
            $"\n### {Plain(Name(type) + parent)}",
            Paragraph(Plain(type.GetXmlDocsSummary())),
            .. List(members.Select(member => $"{Code(member.Signature)}: {Plain(member.Summary)}")),
        ];
    }

    private static bool IsVisible(MemberInfo member) =>
        member switch
        {
            MethodBase method => method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly,
            PropertyInfo property => property.GetAccessors(nonPublic: true).Any(IsVisible),
            EventInfo handler => IsVisible(handler.AddMethod),
            FieldInfo field => field.IsPublic,
            _ => false,
        };

    private static string Signature(MemberInfo member) =>
        member switch
        {
            ConstructorInfo made => $"new({Parameters(made.GetParameters())})",
            MethodInfo method =>
                $"{Modifier(method)}{Name(method.ReturnType)} {method.Name}({Parameters(method.GetParameters())})",
            PropertyInfo property when property.GetIndexParameters() is [_, ..] indices =>
                $"{Name(property.PropertyType)} this[{Parameters(indices)}]",
            PropertyInfo property =>
                $"{Modifier(property.GetAccessors(nonPublic: true)[0])}{Name(property.PropertyType)} {property.Name}",
            EventInfo => $"event {member.Name}",
            _ => member.Name,
        };

    private static string Modifier(MethodInfo method) =>
        method switch
        {
            { IsStatic: true } => "static ",
            { IsAbstract: true } => "abstract ",
            { IsVirtual: true, IsFinal: false } => "virtual ",
            _ => "",
        };

    private static string Parameters(ParameterInfo[] parameters) =>
        string.Join(", ", parameters.Select(one => $"{(one.IsOut ? "out " : "")}{Name(one.ParameterType)} {one.Name}"));

    private static string Name(Type type) =>
        Keywords.TryGetValue(type, out var keyword) ? keyword
        : type.HasElementType ? Name(type.GetElementType()) + (type.IsArray ? "[]" : "")
        : Nullable.GetUnderlyingType(type) is { } value ? $"{Name(value)}?"
        : type.IsGenericType
            ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Name))}>"
        : type is { IsNested: true, IsGenericParameter: false } ? $"{Name(type.DeclaringType)}.{type.Name}"
        : type.Name;
}
