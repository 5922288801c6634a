namespace Swarm.Hosting.Catalogues;

/// <summary>What a component decides. Its base class tells its role.</summary>
internal sealed record Role(string Name, Type Contract, string Decides)
{
    public static Role Algorithm { get; } = new("algorithm", typeof(Algorithm), "a whole search");

    public static Role Problem { get; } = new("problem", typeof(Problem), "objective, bounds and constraints");

    public static Role Step { get; } = new("step", typeof(Step), "one part of a generation");

    public static Role Observer { get; } = new("observer", typeof(Observer), "what is noted during a run");

    public static Role Exporter { get; } = new("exporter", typeof(Exporter), "a further format of stored results");

    public static IReadOnlyList<Role> All { get; } =
    [
        Algorithm,
        Problem,
        Step,
        new("initializer", typeof(Initializer), "the first positions"),
        new("variation", typeof(Variation), "the next candidate"),
        new("guide", typeof(Guide), "the vector that a member looks at"),
        new("control", typeof(Control), "a number, per generation or per member"),
        new("selection", typeof(Selection), "which members become parents"),
        new("survival", typeof(Survival), "who makes up the next generation"),
        new("bound-rule", typeof(BoundRule), "what happens outside the box"),
        new("acceptance", typeof(Acceptance), "whether a candidate replaces its member"),
        new("split", typeof(Split), "which members form which group"),
        new("condition", typeof(Condition), "whether steps run now"),
        new("local-search", typeof(LocalSearch), "how one point is polished"),
        new("constraint-handler", typeof(ConstraintHandler), "which of two evaluated points is better"),
        Observer,
        Exporter,
    ];

    /// <summary>The name as it reads in a sentence.</summary>
    public string Noun => Name.Replace('-', ' ');

    public string WithArticle => (Name[0] is 'a' or 'e' or 'i' or 'o' ? "an " : "a ") + Noun;

    public static Role? Of(Type type) => All.FirstOrDefault(role => type.IsAssignableTo(role.Contract));
}
