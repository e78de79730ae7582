/// An immutable set.
#[derive(PartialEq, Eq)]
pub struct Set<T: 'static> {
    pub(crate) map: Map<T, ()>,
}
