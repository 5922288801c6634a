namespace Swarm.Operators.Controls;

/// <summary>A control that passes on what others give, and so needs a member if one of them does.</summary>
internal interface IMadeOfControls
{
    IEnumerable<Control?> Parts { get; }

    static bool NeedsMember(Control? control) =>
        control is MemberControl || (control is IMadeOfControls whole && whole.Parts.Any(NeedsMember));
}
